apiVersion: apps/v1
kind: Deployment
metadata: {name: any}
spec:
  template:
    spec:
      volumes:
        - {name: ca, secret: {secretName: quenda-ca}}
      containers:
        - name: service
          env:
            - {name: KAFKA_SASL_JAAS_CONFIG, valueFrom: {secretKeyRef: {name: quenda-kafka, key: jaas}}}
          volumeMounts:
            - {name: ca, mountPath: /etc/quenda/ca, readOnly: true}
