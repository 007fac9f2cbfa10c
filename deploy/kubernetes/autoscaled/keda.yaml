apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: edi-adapter
spec:
  # KEDA takes one URL, and its older releases take a line break at the end for a part of it.
  secretTargetRef:
    - { parameter: host, name: edi-adapter, key: broker-url }
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: edi-adapter
spec:
  scaleTargetRef:
    name: edi-adapter
  # Never 0: an idle worker still watches deadlines, sweeps the ledger and reports the queues.
  minReplicaCount: 1
  maxReplicaCount: 6
  pollingInterval: 15
  triggers:
    - type: rabbitmq
      metadata: { protocol: amqp, queueName: edi.inbound, mode: QueueLength, value: "1000" }
      authenticationRef: { name: edi-adapter }
    - type: rabbitmq
      metadata: { protocol: amqp, queueName: edi.inbound.bulk, mode: QueueLength, value: "10000" }
      authenticationRef: { name: edi-adapter }
    - type: rabbitmq
      metadata: { protocol: amqp, queueName: edi.send, mode: QueueLength, value: "1000" }
      authenticationRef: { name: edi-adapter }
