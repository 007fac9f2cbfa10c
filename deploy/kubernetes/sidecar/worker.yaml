apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  template:
    metadata:
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "9464"
    spec:
      # Above worker.stop_seconds, so that work in flight can finish.
      terminationGracePeriodSeconds: 40
      containers:
        - name: edi-adapter
          image: edi-adapter:0.1.0
          env:
            - { name: EDI_CONFIG, value: /etc/edi-adapter/edi-adapter.toml }
          ports:
            - { name: edi-metrics, containerPort: 9464 }
          startupProbe:
            httpGet: { path: /healthz, port: edi-metrics }
            periodSeconds: 2
            failureThreshold: 30
          livenessProbe:
            httpGet: { path: /healthz, port: edi-metrics }
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            requests: { cpu: 500m, memory: 512Mi }
            limits: { cpu: "2", memory: 2Gi }
          securityContext:
            runAsNonRoot: true
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
            seccompProfile: { type: RuntimeDefault }
          volumeMounts:
            - { name: edi-adapter-settings, mountPath: /etc/edi-adapter, readOnly: true }
            - { name: edi-adapter-secrets, mountPath: /run/secrets/edi-adapter, readOnly: true }
      volumes:
        - name: edi-adapter-settings
          configMap: { name: edi-adapter }
        - name: edi-adapter-secrets
          secret: { secretName: edi-adapter }
