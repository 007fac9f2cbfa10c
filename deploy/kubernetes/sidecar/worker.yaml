# It changes nothing of the pod but its containers and volumes, and has no probe: a pod is ready only while each of its
# containers runs and passes its probes, so a probe here could take the gateway out of service.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  template:
    spec:
      containers:
        - name: edi-adapter
          image: edi-adapter:0.1.0
          # For the same reason the container outlives a worker that ends, and starts the next one itself.
          command:
            - sh
            - -c
            - |
              trap 'kill "$child"; wait "$child"; exit 0' TERM INT
              while true; do
                edi-adapter run & child=$!
                wait "$child"
                sleep 5 & child=$!
                wait "$child"
              done
          env:
            - { name: EDI_CONFIG, value: /etc/edi-adapter/edi-adapter.toml }
          ports:
            - { name: edi-metrics, containerPort: 9464 }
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
