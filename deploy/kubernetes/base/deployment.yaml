apiVersion: apps/v1
kind: Deployment
metadata:
  name: waybill
spec:
  replicas: 2
  strategy:
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  template:
    metadata:
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "9464"
    spec:
      # WAYBILL_GRACE_PERIOD for running solves, and 10 s to commit and leave the group.
      terminationGracePeriodSeconds: 30
      automountServiceAccountToken: false
      # A Service named waybill-kafka would otherwise set variables that read as Kafka properties.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: waybill
      containers:
        - name: worker
          image: waybill
          envFrom:
            - configMapRef:
                name: waybill
            # Yours to create, with variables such as WAYBILL_KAFKA_SASL_JAAS_CONFIG.
            - secretRef:
                name: waybill-kafka
                optional: true
          ports:
            - name: http
              containerPort: 9464
          startupProbe:
            httpGet: {path: /health/live, port: http}
            periodSeconds: 2
            failureThreshold: 30
          livenessProbe:
            httpGet: {path: /health/live, port: http}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 3
          # No limit on the processor: throttling would hold up heartbeats and commits too.
          resources:
            requests: {cpu: "2", memory: 4Gi}
            limits: {memory: 4Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            # Kafka's compression codecs and the MIP engine unpack their native libraries here.
            - {name: tmp, mountPath: /tmp}
            - {name: tls, mountPath: /etc/waybill/tls, readOnly: true}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 64Mi}
        - name: tls
          secret: {secretName: waybill-tls, optional: true}
