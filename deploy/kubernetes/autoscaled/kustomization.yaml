# The Deployment, scaled by KEDA on the depth of its input queues.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../deployment, keda.yaml]
patches:
  # KEDA owns the number, and each apply would reset it.
  - target: { kind: Deployment, name: edi-adapter }
    patch: '[{"op": "remove", "path": "/spec/replicas"}]'
