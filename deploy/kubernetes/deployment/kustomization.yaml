# Workers of their own. They need the Secret `edi-adapter`; see docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [deployment.yaml, disruption-budget.yaml]
components: [../sidecar]
