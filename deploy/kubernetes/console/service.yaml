# Point your proxy at it. Whoever else reaches it lacks the proxy's secret, and gets status 403.
apiVersion: v1
kind: Service
metadata:
  name: edi-console
spec:
  selector:
    app.kubernetes.io/name: edi-console
  ports:
    - { name: http, port: 80, targetPort: edi-console }
