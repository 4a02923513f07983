apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: {name: optimizer-service}
spec:
  scaleTargetRef: {name: optimizer-service}
  pollingInterval: 10
  # One always runs, so that a person's request never waits for a pod.
  minReplicaCount: 1
  maxReplicaCount: 48
  triggers:
    # Kafka's lag alone would never pass the batch window, however much work waits behind it.
    - type: metrics-api
      metadata:
        url: http://results-service.quenda.svc:8080/q/backlog
        valueLocation: backlog
        targetValue: "1000"
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: keda}
spec:
  podSelector: {matchLabels: {app: results-service}}
  ingress:
    - from: [{namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: keda}}}]
      ports: [{port: http}]
