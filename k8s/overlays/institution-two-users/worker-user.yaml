apiVersion: apps/v1
kind: Deployment
metadata: {name: any}
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - {name: KAFKA_SASL_JAAS_CONFIG, valueFrom: {secretKeyRef: {name: quenda-kafka, key: optimizer-jaas}}}
            # A worker may not see every topic, so the results service creates them.
            - {name: QUENDA_TOPICS_CREATE, value: "false"}
