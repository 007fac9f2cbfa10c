# Adds a worker to every Deployment that is labelled edi-adapter/worker: "true".
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
configMapGenerator:
  - name: edi-adapter
    files: [edi-adapter.toml]
patches:
  - path: worker.yaml
    target:
      kind: Deployment
      labelSelector: edi-adapter/worker=true
