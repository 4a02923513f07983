# The three services. An overlay says where Kafka and PostgreSQL are, and picks an autoscaler.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: quenda
resources:
  - namespace.yaml
  - results-service.yaml
  - optimizer-service.yaml
  - simulator-service.yaml
  - network-policies.yaml
  - egress.yaml
patches:
  - path: service-pod.yaml
    target: {kind: Deployment}
configMapGenerator:
  - name: kafka-client
    literals:
      # No more workers than this can share a topic.
      - QUENDA_TOPICS_PARTITIONS=48
      # The results service sends this many requests at a time, and a worker sizes its queue by it.
      - QUENDA_BATCH_WINDOW=4096
  - name: results-service
    literals:
      - QUENDA_SIMULATOR_URL=http://simulator-service:8081
      - QUARKUS_SHUTDOWN_TIMEOUT=20s
images:
  - {name: quenda/results-service, newTag: 0.1.0}
  - {name: quenda/optimizer-service, newTag: 0.1.0}
  - {name: quenda/simulator-service, newTag: 0.1.0}
