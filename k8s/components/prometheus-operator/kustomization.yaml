# Has a Prometheus that the Prometheus Operator runs scrape the pods and load the alerts.
# That Prometheus ignores the pods' prometheus.io annotations.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources: [pod-monitor.yaml, rules.yaml]
