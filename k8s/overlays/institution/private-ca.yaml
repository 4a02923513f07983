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
          volumeMounts:
            - {name: ca, mountPath: /etc/quenda/ca, readOnly: true}
