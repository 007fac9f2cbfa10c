apiVersion: apps/v1
kind: Deployment
metadata:
  name: edi-console
  labels:
    app.kubernetes.io/name: edi-console
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: edi-console
  template:
    metadata:
      labels:
        app.kubernetes.io/name: edi-console
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "9467"
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      containers:
        - name: edi-console
          image: edi-adapter:0.1.0
          args: [console]
          env:
            - { name: EDI_CONFIG, value: /etc/edi-adapter/edi-adapter.toml }
          ports:
            - { name: edi-console, containerPort: 9480 }
            - { name: edi-metrics, containerPort: 9467 }
          livenessProbe:
            httpGet: { path: /healthz, port: edi-metrics }
            initialDelaySeconds: 20
            timeoutSeconds: 5
            failureThreshold: 6
          # Not /readyz: while the ledger is down, the console still checks files and says what is wrong.
          readinessProbe:
            httpGet: { path: /healthz, port: edi-metrics }
            timeoutSeconds: 5
          resources:
            requests: { cpu: 100m, memory: 256Mi }
            limits: { cpu: "1", memory: 2Gi }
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
          configMap: { name: edi-console }
        # It gets no login for the broker.
        - name: edi-adapter-secrets
          projected:
            sources:
              - secret: { name: edi-adapter, items: [{ key: ledger-url, path: ledger-url }] }
              - secret: { name: edi-console, items: [{ key: console-secret, path: console-secret }] }
