# Needs the image from the Dockerfile, a PostgreSQL, and a secret:
#   kubectl create secret generic hoistwright --from-literal=HOISTWRIGHT_ADMIN_PASSWORD=... \
#     --from-literal=HOISTWRIGHT_DB_URL=postgresql://user:password@host:5432/hoistwright
apiVersion: apps/v1
kind: Deployment
metadata: {name: hoistwright}
spec:
  replicas: 2
  # An older node must not run on a schema that a newer one has migrated.
  strategy: {type: Recreate}
  selector:
    matchLabels: {app: hoistwright}
  template:
    metadata:
      labels: {app: hoistwright}
    spec:
      # They would add variables named HOISTWRIGHT_*.
      enableServiceLinks: false
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, fsGroup: 10001}
      containers:
        - name: hoistwright
          image: hoistwright:0.1.0
          envFrom:
            - secretRef: {name: hoistwright}
          ports:
            - {name: http, containerPort: 8080}
          resources:
            requests: {cpu: "1", memory: 2Gi}
            limits: {memory: 2Gi}
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 5
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 10
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 10
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: cache, mountPath: /var/lib/hoistwright}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: cache, emptyDir: {}}
        - {name: tmp, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata: {name: hoistwright}
spec:
  selector: {app: hoistwright}
  # A console session lives on one node. An ingress needs its own affinity, by cookie.
  sessionAffinity: ClientIP
  ports:
    - {name: http, port: 80, targetPort: http}
