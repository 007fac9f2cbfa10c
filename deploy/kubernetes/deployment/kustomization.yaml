# Workers of their own. They need the Secret `edi-adapter`; see docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [deployment.yaml, disruption-budget.yaml]
components: [../sidecar]
patches:
  # In a pod of its own, Kubernetes is to see a worker end.
  - target: { kind: Deployment, name: edi-adapter }
    patch: '[{"op": "remove", "path": "/spec/template/spec/containers/0/command"}]'
