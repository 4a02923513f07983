# The ports that the services may call. Keep them in step with the addresses in kustomization.yaml.
# Add `to: [{ipBlock: {cidr: ...}}]` to a rule to limit its hosts too.
#
# Every port that a broker advertises, and not only the bootstrap server's.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: to-kafka}
spec:
  podSelector: {matchExpressions: [{key: app, operator: In, values: [results-service, optimizer-service]}]}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 9093}]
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
# If you set HTTPS_PROXY, give the proxy's port in the place of this one.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: to-price-feeds}
spec:
  podSelector: {matchLabels: {app: results-service}}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 443}]
