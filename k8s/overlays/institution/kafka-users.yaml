# Each service is a Kafka user of its own, with the ACLs that docs/kubernetes.md lists.
apiVersion: apps/v1
kind: Deployment
metadata: {name: results-service}
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - {name: KAFKA_SASL_JAAS_CONFIG, valueFrom: {secretKeyRef: {name: quenda-kafka, key: results-jaas}}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: optimizer-service}
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - {name: KAFKA_SASL_JAAS_CONFIG, valueFrom: {secretKeyRef: {name: quenda-kafka, key: optimizer-jaas}}}
            # A worker may not see every topic, so the results service creates them.
            - {name: QUENDA_TOPICS_CREATE, value: "false"}
