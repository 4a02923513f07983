apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: {name: optimizer-service}
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: optimizer-service}
  minReplicas: 1
  maxReplicas: 48
  metrics:
    - type: Resource
      resource: {name: cpu, target: {type: Utilization, averageUtilization: 70}}
