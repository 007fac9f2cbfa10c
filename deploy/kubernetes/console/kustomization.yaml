# The console, for a proxy with a login. It needs the Secrets `edi-adapter` and `edi-console`; see docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [deployment.yaml, service.yaml]
configMapGenerator:
  - name: edi-console
    files: [edi-adapter.toml]
