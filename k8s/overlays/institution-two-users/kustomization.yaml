# The institution's overlay, with a Kafka user of their own for the workers. docs/kubernetes.md lists each user's ACLs.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../institution]
patches:
  - path: worker-user.yaml
    target: {kind: Deployment, name: optimizer-service}
