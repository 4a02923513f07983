apiVersion: apps/v1
kind: Deployment
metadata: {name: results-service}
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - {name: QUENDA_OIDC_CLIENT_SECRET, valueFrom: {secretKeyRef: {name: quenda-oidc, key: client-secret}}}
