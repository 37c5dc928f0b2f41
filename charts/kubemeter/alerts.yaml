# A Prometheus rule file. metrics.prometheusRule.enabled installs it as a PrometheusRule.
groups:
  - name: kubemeter-runs
    rules:
      - alert: KubemeterRunFailed
        expr: |
          max by (test_namespace, load_test, run, reason) (kubemeter_run_info{phase="Failed"})
            and on (test_namespace, run) kubemeter_run_latest
        labels: {severity: warning}
        annotations:
          summary: "Run {{ $labels.test_namespace }}/{{ $labels.run }} failed: {{ $labels.reason }}."
      - alert: KubemeterRunErrored
        expr: |
          max by (test_namespace, load_test, run, reason) (kubemeter_run_info{phase="Errored"})
            and on (test_namespace, run) kubemeter_run_latest
        labels: {severity: warning}
        annotations:
          summary: "Run {{ $labels.test_namespace }}/{{ $labels.run }} could not be carried out: {{ $labels.reason }}."
      - alert: KubemeterRunSaturated
        expr: |
          max by (test_namespace, load_test, run) (kubemeter_run_saturated) == 1
            and on (test_namespace, run) (kubemeter_run_latest or kubemeter_run_info{phase="Running"})
        labels: {severity: warning}
        annotations:
          summary: "The runners of {{ $labels.test_namespace }}/{{ $labels.run }} were too busy to time the target. Add replicas."
      - alert: KubemeterLabelOverflow
        expr: sum by (test_namespace, load_test, run) (kubemeter_samples_total{label="(other)"}) > 0
        labels: {severity: info}
        annotations:
          summary: "Run {{ $labels.test_namespace }}/{{ $labels.run }} has more labels than metrics keep."
      - alert: KubemeterResultsBacklog
        expr: max by (test_namespace, load_test, run) (kubemeter_spooled_segments) > 15
        for: 1m
        labels: {severity: warning}
        annotations:
          summary: "The runners of {{ $labels.test_namespace }}/{{ $labels.run }} cannot deliver their results."
  - name: kubemeter-operator
    rules:
      - alert: KubemeterOperatorAbsent
        expr: absent(kubemeter_operator_leader)
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: The kubemeter operator is down, or is not scraped.
      - alert: KubemeterNoLeader
        expr: max by (namespace) (kubemeter_operator_leader) == 0
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: No replica of the kubemeter operator holds the Lease. See their logs.
      - alert: KubemeterReconcileErrors
        expr: sum by (kind) (rate(kubemeter_operator_reconcile_errors_total[5m])) > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "The kubemeter operator keeps failing to reconcile a {{ $labels.kind }}. See its log."
      - alert: KubemeterWatchErrors
        expr: sum by (kind) (rate(kubemeter_operator_watch_errors_total[5m])) > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "The kubemeter operator keeps failing to watch {{ $labels.kind }} objects. See its log."
