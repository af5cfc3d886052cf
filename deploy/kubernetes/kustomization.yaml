# The place for your own settings: kubectl apply -k deploy/kubernetes
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - base

# Scales the workers on their lag, in a cluster that has KEDA.
# components:
#   - keda

images:
  - name: waybill
    newName: waybill
    newTag: 0.2.0

configMapGenerator:
  - name: waybill
    behavior: merge
    literals:
      # With its namespace, because KEDA dials this address from its own.
      - WAYBILL_BOOTSTRAP_SERVERS=kafka.default.svc:9092
