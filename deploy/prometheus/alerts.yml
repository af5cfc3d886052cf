# docs/monitoring.md says what to do about each. A job is one group of workers.
groups:
  - name: waybill
    rules:
      # A group whose workers are all gone has no series, so it is remembered for a day.
      - alert: WaybillNoReadyWorker
        expr: |
          (max by (job) (max_over_time(waybill_ready[1d])) unless max by (job) (waybill_ready) == 1)
            or absent_over_time(waybill_ready[1d])
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No worker is ready, so no problem is being answered.

      # The worker has already waited for --stall-after.
      - alert: WaybillWorkerStalled
        expr: waybill_stalled == 1
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} is stalled ({{ $labels.cause }}). Its /health/ready says why."

      - alert: WaybillStalled
        expr: |
          sum by (job) (waybill_lag_records) > 0
            and sum by (job) (rate(waybill_commits_total[5m])) == 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Problems are waiting, but nothing has been committed for 10 minutes.

      # Lag is a sawtooth under bursts, so this compares troughs, not samples.
      - alert: WaybillLagGrowing
        expr: |
          (min_over_time(sum by (job) (waybill_lag_records)[5m:15s]) > 100)
            > min_over_time(sum by (job) (waybill_lag_records)[5m:15s] offset 5m)
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Problems have been arriving faster than they are answered for 10 minutes.

      # The second half catches a failure before a worker's first scrape, which is no increase.
      - alert: WaybillFailedResults
        expr: |
          increase(waybill_problems_total{status="FAILED"}[15m]) > 0
            or (waybill_problems_total{status="FAILED"} > 0
              unless waybill_problems_total{status="FAILED"} offset 15m)
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} answered FAILED, which is a defect in Waybill."

      - alert: WaybillRejections
        expr: sum by (job, cause) (increase(waybill_rejections_total[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: "Problems were rejected as {{ $labels.cause }} in the last 15 minutes."

      - alert: WaybillTimeOuts
        expr: sum by (job) (increase(waybill_problems_total{status="TIMED_OUT"}[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: Solves reached their time limit in the last 15 minutes.
