apiVersion: apps/v1
kind: Deployment
metadata: {name: results-service}
spec:
  replicas: 2
  # Two releases must not share the database: the older would not keep up what the newer adds.
  strategy: {type: Recreate}
  # By default, a rollout counts as failed once a migration has taken ten minutes.
  progressDeadlineSeconds: 86400
  selector: {matchLabels: {app: results-service}}
  template:
    metadata:
      labels: {app: results-service}
      annotations: {prometheus.io/scrape: "true", prometheus.io/path: /q/metrics, prometheus.io/port: "8080"}
    spec:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector: {matchLabels: {app: results-service}}
      containers:
        - name: service
          image: quenda/results-service
          ports: [{name: http, containerPort: 8080}]
          # It opens its port only once the database is migrated, and a kill would undo the migration
          # under way. So the probe has no limit. A start that fails ends the process by itself.
          startupProbe: {failureThreshold: 2147483647}
          resources:
            requests: {cpu: "1", memory: 1Gi}
            limits: {memory: 1Gi}
          envFrom:
            - configMapRef: {name: kafka-client}
            - configMapRef: {name: results-service}
          env:
            - {name: QUENDA_DATABASE_USER, valueFrom: {secretKeyRef: {name: quenda-database, key: user}}}
            - {name: QUENDA_DATABASE_PASSWORD, valueFrom: {secretKeyRef: {name: quenda-database, key: password}}}
          # Calls keep coming for a moment after a pod is told to stop.
          lifecycle: {preStop: {exec: {command: [sleep, "5"]}}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: results-service}
spec:
  maxUnavailable: 1
  selector: {matchLabels: {app: results-service}}
---
apiVersion: v1
kind: Service
metadata: {name: results-service}
spec:
  selector: {app: results-service}
  ports: [{name: http, port: 8080, targetPort: http}]
