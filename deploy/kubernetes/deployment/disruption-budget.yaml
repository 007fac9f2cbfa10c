apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: edi-adapter
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: edi-adapter
