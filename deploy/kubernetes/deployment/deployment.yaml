# ../sidecar fills in the container. It sets no readiness probe, which would take a gateway out of service with it.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: edi-adapter
  labels:
    app.kubernetes.io/name: edi-adapter
    edi-adapter/worker: "true"
spec:
  replicas: 2
  selector:
    matchLabels:
      app.kubernetes.io/name: edi-adapter
  template:
    metadata:
      labels:
        app.kubernetes.io/name: edi-adapter
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      containers:
        - name: edi-adapter
          readinessProbe:
            httpGet: { path: /readyz, port: edi-metrics }
            timeoutSeconds: 5
