apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: quenda
  labels: {app.kubernetes.io/part-of: quenda}
spec:
  selector: {matchLabels: {app.kubernetes.io/part-of: quenda}}
  podTargetLabels: [app]
  podMetricsEndpoints:
    - {port: http, path: /q/metrics}
