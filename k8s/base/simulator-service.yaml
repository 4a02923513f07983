apiVersion: apps/v1
kind: Deployment
metadata: {name: simulator-service}
spec:
  replicas: 2
  selector: {matchLabels: {app: simulator-service}}
  template:
    metadata:
      labels: {app: simulator-service}
      annotations: {prometheus.io/scrape: "true", prometheus.io/path: /q/metrics, prometheus.io/port: "8081"}
    spec:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector: {matchLabels: {app: simulator-service}}
      containers:
        - name: service
          image: quenda/simulator-service
          ports: [{name: http, containerPort: 8081}]
          startupProbe: {failureThreshold: 120}
          resources:
            requests: {cpu: 100m, memory: 384Mi}
            limits: {memory: 384Mi}
          env:
            - {name: QUENDA_HTTP_HOSTS, value: simulator-service}
            # It stores nothing, and the network policy keeps users from it.
            - {name: QUENDA_UNSAFE_OPEN_TO_ANYONE, value: "true"}
          # Calls keep coming for a moment after a pod is told to stop.
          lifecycle: {preStop: {exec: {command: [sleep, "5"]}}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: simulator-service}
spec:
  maxUnavailable: 1
  selector: {matchLabels: {app: simulator-service}}
---
apiVersion: v1
kind: Service
metadata: {name: simulator-service}
spec:
  selector: {app: simulator-service}
  ports: [{name: http, port: 8081, targetPort: http}]
