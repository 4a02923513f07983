# Scales the workers on the whole backlog. KEDA must be installed, in the namespace keda.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources: [scaled-object.yaml]
