# How a gateway's own manifests take in the sidecar.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [gateway.yaml]
components: [../sidecar]
