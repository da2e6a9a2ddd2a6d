# DB_PASSWORD=... docker compose -f deploy/compose.yaml up
# The first start prints the password of "admin" in the log.
name: hoistwright
services:
  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: hoistwright
      POSTGRES_USER: hoistwright
      POSTGRES_PASSWORD: ${DB_PASSWORD:?Set DB_PASSWORD}
    volumes: [database:/var/lib/postgresql/data]
    healthcheck:
      # Over TCP, since the server that runs during the first set-up listens only on a socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=hoistwright]
      interval: 5s
      retries: 20
  hoistwright:
    build: {context: .., dockerfile: deploy/Dockerfile}
    restart: unless-stopped
    depends_on:
      database: {condition: service_healthy}
    environment:
      HOISTWRIGHT_DB_URL: jdbc:postgresql://database:5432/hoistwright
      HOISTWRIGHT_DB_USER: hoistwright
      HOISTWRIGHT_DB_PASSWORD: ${DB_PASSWORD:?Set DB_PASSWORD}
    ports: ["127.0.0.1:8080:8080"]
    mem_limit: 2g
volumes:
  database:
