# The usual ports of the systems that Quenda calls. An overlay's egress.yaml replaces them.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: to-kafka}
spec:
  podSelector: {matchExpressions: [{key: app, operator: In, values: [results-service, optimizer-service]}]}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 9092}, {port: 9093}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: to-postgres}
spec:
  podSelector: {matchLabels: {app: results-service}}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 5432}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: to-sign-in}
spec:
  podSelector: {matchLabels: {app: results-service}}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 443}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: to-price-feeds}
spec:
  podSelector: {matchLabels: {app: results-service}}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 443}]
