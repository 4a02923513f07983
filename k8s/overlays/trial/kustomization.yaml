# For a trial: one Kafka broker and one PostgreSQL of its own, and no sign-in.
#   kubectl apply -k k8s/overlays/trial
#   kubectl -n quenda port-forward service/results-service 8080
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: quenda
resources: [../../base, kafka.yaml, postgres.yaml]
components: [../../components/cpu-autoscaler]
patches:
  - path: egress.yaml
configMapGenerator:
  - name: kafka-client
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka:9092
  - name: results-service
    behavior: merge
    literals:
      - QUENDA_DATABASE_URL=jdbc:postgresql://postgres:5432/quenda
      - QUENDA_HTTP_HOSTS=results-service.quenda.svc
      - QUENDA_UNSAFE_OPEN_TO_ANYONE=true
secretGenerator:
  - name: quenda-database
    literals: [user=quenda, password=for-a-trial-only]
