apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

labels:
  - pairs:
      app.kubernetes.io/name: waybill
    includeSelectors: true

resources:
  - deployment.yaml
  - service.yaml
  - disruption-budget.yaml

# The map's name ends in a hash of its content, so a changed setting restarts the workers.
configMapGenerator:
  - name: waybill
    literals:
      - WAYBILL_BOOTSTRAP_SERVERS=kafka:9092
      - WAYBILL_GROUP=waybill
      - WAYBILL_PROBLEMS_TOPIC=transport.problems
      # As many as the cores that the Deployment requests.
      - WAYBILL_THREADS=2
      # Of 4 GiB, this leaves 1 GiB for each thread's MIP engine.
      - WAYBILL_HEAP_PERCENT=35
      - WAYBILL_GRACE_PERIOD=20s
