# promtool test rules alerts_test.yml
rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: one ready worker is enough, and none for two minutes is not
    interval: 1m
    input_series:
      - series: waybill_ready{job="waybill", instance="a"}
        values: 0x20
      - series: waybill_ready{job="waybill", instance="b"}
        values: 1x9 0x10
    alert_rule_test:
      - {eval_time: 9m, alertname: WaybillNoReadyWorker, exp_alerts: []}
      - {eval_time: 11m, alertname: WaybillNoReadyWorker, exp_alerts: []}
      - eval_time: 12m
        alertname: WaybillNoReadyWorker
        exp_alerts:
          - exp_labels: {severity: critical, job: waybill}
            exp_annotations:
              summary: No worker is ready, so no problem is being answered.

  - name: a group that vanishes is named, though another is ready
    interval: 1m
    input_series:
      - series: waybill_ready{job="north", instance="a"}
        values: 1x4 stale
      - series: waybill_ready{job="south", instance="b"}
        values: 1x20
    alert_rule_test:
      - {eval_time: 4m, alertname: WaybillNoReadyWorker, exp_alerts: []}
      - eval_time: 8m
        alertname: WaybillNoReadyWorker
        exp_alerts:
          - exp_labels: {severity: critical, job: north}
            exp_annotations:
              summary: No worker is ready, so no problem is being answered.

  - name: workers that were never seen are not ready
    interval: 1m
    alert_rule_test:
      - eval_time: 3m
        alertname: WaybillNoReadyWorker
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: No worker is ready, so no problem is being answered.

  - name: one stalled worker is named at once, with its cause
    interval: 1m
    input_series:
      - series: waybill_stalled{job="waybill", instance="a", cause="open_transaction"}
        values: 0 1 0
      - series: waybill_stalled{job="waybill", instance="b", cause="open_transaction"}
        values: 0 0 0
    alert_rule_test:
      - eval_time: 1m
        alertname: WaybillWorkerStalled
        exp_alerts:
          - exp_labels: {severity: critical, job: waybill, instance: a, cause: open_transaction}
            exp_annotations:
              summary: a is stalled (open_transaction). Its /health/ready says why.
      - {eval_time: 2m, alertname: WaybillWorkerStalled, exp_alerts: []}

  - name: no commit is a stall only while problems wait
    interval: 1m
    input_series:
      - series: waybill_lag_records{job="waybill", instance="a"}
        values: 0x19 3x20
      - series: waybill_commits_total{job="waybill", instance="a"}
        values: 7x30 8+1x10
    alert_rule_test:
      - {eval_time: 19m, alertname: WaybillStalled, exp_alerts: []}
      - eval_time: 26m
        alertname: WaybillStalled
        exp_alerts:
          - exp_labels: {severity: critical, job: waybill}
            exp_annotations:
              summary: Problems are waiting, but nothing has been committed for 10 minutes.
      - {eval_time: 33m, alertname: WaybillStalled, exp_alerts: []}

  - name: lag that grows over all workers fires until it drains
    interval: 1m
    input_series:
      - series: waybill_lag_records{job="waybill", instance="a"}
        values: 0+100x30 2800-200x14
      - series: waybill_lag_records{job="waybill", instance="b"}
        values: 50x45
    alert_rule_test:
      - {eval_time: 10m, alertname: WaybillLagGrowing, exp_alerts: []}
      - eval_time: 25m
        alertname: WaybillLagGrowing
        exp_alerts:
          - exp_labels: {severity: warning, job: waybill}
            exp_annotations:
              summary: Problems have been arriving faster than they are answered for 10 minutes.
      - {eval_time: 42m, alertname: WaybillLagGrowing, exp_alerts: []}

  - name: bursts that drain are not growth
    interval: 1m
    input_series:
      - series: waybill_lag_records{job="waybill", instance="a"}
        values: 0 1000 100 0 2000 200 0 3000 300 0 4000 400 0 5000 500 0 6000 600 0 7000 700 0 8000 800 0 9000 900
    alert_rule_test:
      - {eval_time: 20m, alertname: WaybillLagGrowing, exp_alerts: []}
      - {eval_time: 26m, alertname: WaybillLagGrowing, exp_alerts: []}

  - name: a small lag is not worth an alert
    interval: 1m
    input_series:
      - series: waybill_lag_records{job="waybill", instance="a"}
        values: 0+2x40
    alert_rule_test:
      - {eval_time: 40m, alertname: WaybillLagGrowing, exp_alerts: []}

  - name: one failure fires at once and clears later
    interval: 1m
    input_series:
      - series: waybill_problems_total{job="waybill", instance="a", status="FAILED"}
        values: 0x19 1x30
      - series: waybill_problems_total{job="waybill", instance="a", status="OPTIMAL"}
        values: 0+9x50
    alert_rule_test:
      - {eval_time: 19m, alertname: WaybillFailedResults, exp_alerts: []}
      - eval_time: 20m
        alertname: WaybillFailedResults
        exp_alerts:
          - exp_labels: {severity: critical, job: waybill, instance: a, status: FAILED}
            exp_annotations:
              summary: a answered FAILED, which is a defect in Waybill.
      - {eval_time: 40m, alertname: WaybillFailedResults, exp_alerts: []}

  - name: a failure before the first scrape counts
    interval: 1m
    input_series:
      - series: waybill_problems_total{job="waybill", instance="b", status="FAILED"}
        values: _x5 1x30
    alert_rule_test:
      - eval_time: 6m
        alertname: WaybillFailedResults
        exp_alerts:
          - exp_labels: {severity: critical, job: waybill, instance: b, status: FAILED}
            exp_annotations:
              summary: b answered FAILED, which is a defect in Waybill.
      - {eval_time: 25m, alertname: WaybillFailedResults, exp_alerts: []}

  - name: rejections are reported by cause
    interval: 1m
    input_series:
      - series: waybill_rejections_total{job="waybill", instance="a", cause="invalid"}
        values: 0x9 2x30
      - series: waybill_rejections_total{job="waybill", instance="a", cause="too_large"}
        values: 0x40
    alert_rule_test:
      - {eval_time: 9m, alertname: WaybillRejections, exp_alerts: []}
      - eval_time: 10m
        alertname: WaybillRejections
        exp_alerts:
          - exp_labels: {severity: warning, job: waybill, cause: invalid}
            exp_annotations:
              summary: Problems were rejected as invalid in the last 15 minutes.
      - {eval_time: 30m, alertname: WaybillRejections, exp_alerts: []}

  - name: time-outs fire, and a restart does not
    interval: 1m
    input_series:
      - series: waybill_problems_total{job="waybill", instance="a", status="TIMED_OUT"}
        values: 0x9 1x20 0x10
    alert_rule_test:
      - {eval_time: 9m, alertname: WaybillTimeOuts, exp_alerts: []}
      - eval_time: 10m
        alertname: WaybillTimeOuts
        exp_alerts:
          - exp_labels: {severity: warning, job: waybill}
            exp_annotations:
              summary: Solves reached their time limit in the last 15 minutes.
      - {eval_time: 35m, alertname: WaybillTimeOuts, exp_alerts: []}
