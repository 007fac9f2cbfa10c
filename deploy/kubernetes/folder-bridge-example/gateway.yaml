apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway
spec:
  # Only one bridge writes into a folder, and the volume may attach to only one node at a time.
  strategy: { type: Recreate }
  selector:
    matchLabels:
      app.kubernetes.io/name: gateway
  template:
    metadata:
      labels:
        app.kubernetes.io/name: gateway
    spec:
      securityContext:
        fsGroup: 10001 # Both containers must be able to move each other's files.
      # The bridge makes no folder itself, since it could not tell a new volume from one that is not mounted.
      initContainers:
        - name: make-folders
          image: edi-adapter:0.1.0
          command: [mkdir, -p, -m, "2770", /exchange/in, /exchange/out]
          resources:
            limits: { cpu: 100m, memory: 32Mi }
          securityContext:
            runAsNonRoot: true
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
            seccompProfile: { type: RuntimeDefault }
          volumeMounts:
            - { name: exchange, mountPath: /exchange }
      containers:
        - name: gateway
          image: your-gateway
          volumeMounts:
            - { name: exchange, mountPath: /exchange }
        # It has no readiness probe, since an outage of the broker would then take the gateway out of service.
        - name: edi-bridge
          image: edi-adapter:0.1.0
          args: [bridge, folder, --inbox, /exchange/in, --outbox, /exchange/out]
          env:
            - { name: EDI_BROKER_URL_FILE, value: /run/secrets/edi-adapter/broker-url }
          ports:
            - { name: edi-bridge, containerPort: 9465 }
          livenessProbe:
            httpGet: { path: /healthz, port: edi-bridge }
            initialDelaySeconds: 20
            timeoutSeconds: 5
          resources:
            requests: { cpu: 100m, memory: 128Mi }
            limits: { cpu: "1", memory: 1Gi }
          securityContext:
            runAsNonRoot: true
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
            seccompProfile: { type: RuntimeDefault }
          volumeMounts:
            - { name: exchange, mountPath: /exchange }
            - { name: edi-adapter-secrets, mountPath: /run/secrets/edi-adapter, readOnly: true }
      volumes:
        # Not an emptyDir: until the gateway has sent a file, this volume has its only copy outside the ledger.
        - name: exchange
          persistentVolumeClaim: { claimName: gateway-exchange }
        - name: edi-adapter-secrets
          secret:
            secretName: edi-adapter
            items: [{ key: broker-url, path: broker-url }]
