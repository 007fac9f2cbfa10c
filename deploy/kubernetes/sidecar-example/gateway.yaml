apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway
  labels:
    edi-adapter/worker: "true"
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: gateway
  template:
    metadata:
      labels:
        app.kubernetes.io/name: gateway
      annotations:
        kubectl.kubernetes.io/default-container: gateway
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
    spec:
      terminationGracePeriodSeconds: 300
      containers:
        - name: gateway
          image: your-gateway
