# Traffic between Quenda's own pods, and into them. egress.yaml opens the ways to Kafka, PostgreSQL,
# sign-in and the price feeds.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: only-dns}
spec:
  podSelector: {}
  policyTypes: [Ingress, Egress]
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: monitoring}
spec:
  podSelector: {matchLabels: {app.kubernetes.io/part-of: quenda}}
  ingress:
    - from: [{namespaceSelector: {matchLabels: {quenda-monitoring: "true"}}}]
      ports: [{port: http}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: results-service}
spec:
  podSelector: {matchLabels: {app: results-service}}
  ingress:
    - from: [{namespaceSelector: {matchLabels: {quenda-ingress: "true"}}}]
      ports: [{port: http}]
  egress:
    - to: [{podSelector: {matchLabels: {app: simulator-service}}}]
      ports: [{port: 8081}]
---
# It allows nothing. Applying it closes the fixed ports that an earlier release opened under this name.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: optimizer-service}
spec:
  podSelector: {matchLabels: {app: optimizer-service}}
  policyTypes: [Egress]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: simulator-service}
spec:
  podSelector: {matchLabels: {app: simulator-service}}
  ingress:
    - from: [{podSelector: {matchLabels: {app: results-service}}}]
      ports: [{port: http}]
