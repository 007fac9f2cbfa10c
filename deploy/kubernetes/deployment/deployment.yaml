# ../sidecar fills in the rest of the container.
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
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "9464"
    spec:
      # Above worker.stop_seconds, so that work in flight can finish.
      terminationGracePeriodSeconds: 40
      automountServiceAccountToken: false
      enableServiceLinks: false
      containers:
        - name: edi-adapter
          startupProbe:
            httpGet: { path: /healthz, port: edi-metrics }
            periodSeconds: 2
            failureThreshold: 30
          livenessProbe:
            httpGet: { path: /healthz, port: edi-metrics }
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: { path: /readyz, port: edi-metrics }
            timeoutSeconds: 5
