# A gateway with the HTTP bridge as its sidecar. The workers run elsewhere.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [gateway.yaml]
