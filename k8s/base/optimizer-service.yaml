apiVersion: apps/v1
kind: Deployment
metadata: {name: optimizer-service}
spec:
  selector: {matchLabels: {app: optimizer-service}}
  template:
    metadata:
      labels: {app: optimizer-service}
      annotations: {prometheus.io/scrape: "true", prometheus.io/path: /q/metrics, prometheus.io/port: "8082"}
    spec:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector: {matchLabels: {app: optimizer-service}}
      containers:
        - name: service
          image: quenda/optimizer-service
          ports: [{name: http, containerPort: 8082}]
          startupProbe: {failureThreshold: 120}
          resources:
            requests: {cpu: "1", memory: 768Mi}
            limits: {memory: 768Mi}
          envFrom:
            - configMapRef: {name: kafka-client}
          env:
            - {name: QUENDA_OPTIMIZER_THREADS, value: "1"}
            # It serves only its health and metrics.
            - {name: QUENDA_UNSAFE_OPEN_TO_ANYONE, value: "true"}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: optimizer-service}
spec:
  maxUnavailable: 25%
  selector: {matchLabels: {app: optimizer-service}}
