# Its controller must allow bodies of 50 MB, and reply headers of 16 KB for the session's cookies.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata: {name: quenda}
spec:
  tls: [{hosts: [quenda.example.org], secretName: quenda-tls}]
  rules:
    - host: quenda.example.org
      http:
        paths:
          - {path: /, pathType: Prefix, backend: {service: {name: results-service, port: {name: http}}}}
