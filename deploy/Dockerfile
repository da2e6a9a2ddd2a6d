# From the root of a checkout: docker build -f deploy/Dockerfile -t hoistwright .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY pom.xml ./
COPY .mvn .mvn
COPY src/main src/main
RUN mvn --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip=true package

FROM eclipse-temurin:17-jre
RUN useradd --system --uid 10001 --home-dir /var/lib/hoistwright --create-home hoistwright
WORKDIR /opt/hoistwright
COPY --from=build /build/target/quarkus-app app
COPY hoistwright ./
COPY rules rules
COPY catalogs catalogs
ENV HOISTWRIGHT_DATA=/var/lib/hoistwright/data HOISTWRIGHT_CACHE=/var/lib/hoistwright/cache
USER 10001
VOLUME /var/lib/hoistwright
EXPOSE 8080
ENTRYPOINT ["/opt/hoistwright/hoistwright"]
CMD ["serve", "--host", "0.0.0.0"]
