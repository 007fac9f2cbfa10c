apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: gateway
  template:
    metadata:
      labels:
        app.kubernetes.io/name: gateway
    spec:
      containers:
        - name: gateway
          image: your-gateway
          # It posts partners' files to http://127.0.0.1:9470/inbound, and takes ours on port 8080.
        # It has no readiness probe, since an outage of the broker would then take the gateway out of service.
        - name: edi-bridge
          image: edi-adapter:0.1.0
          args: [bridge, http]
          env:
            - { name: EDI_BROKER_URL_FILE, value: /run/secrets/edi-adapter/broker-url }
            - { name: EDI_BRIDGE_OUTBOUND_URL, value: "http://127.0.0.1:8080/send" }
          ports:
            - { name: edi-bridge, containerPort: 9466 }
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
            - { name: edi-adapter-secrets, mountPath: /run/secrets/edi-adapter, readOnly: true }
      volumes:
        - name: edi-adapter-secrets
          secret:
            secretName: edi-adapter
            items: [{ key: broker-url, path: broker-url }]
