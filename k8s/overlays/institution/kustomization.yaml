# For an institution's own Kafka, PostgreSQL and sign-in. Replace every example.org, and create the
# secrets that docs/kubernetes.md lists. If a port below changes, change it in egress.yaml too.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: quenda
resources: [../../base, ingress.yaml]
components: [../../components/keda, ../../components/prometheus-operator]
configMapGenerator:
  - name: kafka-client
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka.example.org:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/etc/quenda/ca/ca.crt
  - name: results-service
    behavior: merge
    literals:
      - QUENDA_DATABASE_URL=jdbc:postgresql://postgres.example.org:5432/quenda?sslmode=verify-full&sslrootcert=/etc/quenda/ca/ca.crt
      - QUENDA_HTTP_HOSTS=quenda.example.org,results-service.quenda.svc
      - QUENDA_OIDC_ISSUER=https://login.example.org/realms/forest
      - QUENDA_OIDC_CLIENT_ID=quenda
      # Remove this line if a public authority signed the provider's certificate.
      - QUENDA_OIDC_CA_FILE=/etc/quenda/ca/ca.crt
      # If price feeds must go through a proxy:
      # - HTTPS_PROXY=http://proxy.example.org:3128
      # TLS ends at the ingress, so the service cannot see that browsers use it.
      - QUARKUS_OIDC_AUTHENTICATION_FORCE_REDIRECT_HTTPS_SCHEME=true
      - QUARKUS_OIDC_AUTHENTICATION_COOKIE_FORCE_SECURE=true
patches:
  - path: private-ca.yaml
    target: {kind: Deployment, name: results-service|optimizer-service}
  - path: kafka-user.yaml
    target: {kind: Deployment, name: results-service|optimizer-service}
  - path: egress.yaml
  - path: sign-in.yaml
images:
  - {name: quenda/results-service, newName: images.example.org/quenda/results-service}
  - {name: quenda/optimizer-service, newName: images.example.org/quenda/optimizer-service}
  - {name: quenda/simulator-service, newName: images.example.org/quenda/simulator-service}
