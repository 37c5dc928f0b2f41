# Unit tests of the chart's alert rules, for `promtool test rules`.
rule_files: [../../../charts/kubemeter/alerts.yaml]
tests:
  - name: only the latest run of a LoadTest alerts
    interval: 1m
    input_series:
      - {
          series: 'kubemeter_run_info{test_namespace="a",run="x-1",phase="Failed",reason="ThresholdMissed"}',
          values: 1x9,
        }
      - {
          series: 'kubemeter_run_info{test_namespace="a",run="x-2",phase="Errored",reason="RunnerLost"}',
          values: _ _ 1x7,
        }
      - { series: 'kubemeter_run_latest{test_namespace="a",run="x-1"}', values: 1 1 stale }
      - { series: 'kubemeter_run_latest{test_namespace="a",run="x-2"}', values: _ _ 1x7 }
      - { series: 'kubemeter_run_saturated{test_namespace="a",run="x-1"}', values: 1x9 }
      - { series: 'kubemeter_run_saturated{test_namespace="a",run="x-2"}', values: _ _ 0x7 }
    alert_rule_test:
      - eval_time: 1m
        alertname: KubemeterRunFailed
        exp_alerts:
          - exp_labels: { severity: warning, test_namespace: a, run: x-1, reason: ThresholdMissed }
            exp_annotations: { summary: "Run a/x-1 failed: ThresholdMissed." }
      - eval_time: 1m
        alertname: KubemeterRunSaturated
        exp_alerts:
          - exp_labels: { severity: warning, test_namespace: a, run: x-1 }
            exp_annotations: { summary: The runners of a/x-1 were too busy to time the target. Add replicas. }
      - { eval_time: 1m, alertname: KubemeterRunErrored }
      - { eval_time: 3m, alertname: KubemeterRunFailed }
      - { eval_time: 3m, alertname: KubemeterRunSaturated }
      - eval_time: 3m
        alertname: KubemeterRunErrored
        exp_alerts:
          - exp_labels: { severity: warning, test_namespace: a, run: x-2, reason: RunnerLost }
            exp_annotations: { summary: "Run a/x-2 could not be carried out: RunnerLost." }

  - name: runners
    interval: 1m
    input_series:
      - { series: 'kubemeter_samples_total{test_namespace="a",run="x-1",label="Home"}', values: 5+5x5 }
      - { series: 'kubemeter_samples_total{test_namespace="a",run="x-1",label="(other)"}', values: _ _ 5+5x3 }
      - { series: 'kubemeter_spooled_segments{test_namespace="a",run="x-1"}', values: 1 1 30 60 90 }
    alert_rule_test:
      - { eval_time: 1m, alertname: KubemeterLabelOverflow }
      - { eval_time: 2m, alertname: KubemeterResultsBacklog }
      - eval_time: 3m
        alertname: KubemeterLabelOverflow
        exp_alerts:
          - exp_labels: { severity: info, test_namespace: a, run: x-1 }
            exp_annotations: { summary: Run a/x-1 has more labels than metrics keep. }
      - eval_time: 3m
        alertname: KubemeterResultsBacklog
        exp_alerts:
          - exp_labels: { severity: warning, test_namespace: a, run: x-1 }
            exp_annotations: { summary: The runners of a/x-1 cannot deliver their results. }

  - name: the operator alerts on lasting faults alone
    interval: 1m
    input_series:
      - { series: 'kubemeter_operator_leader{pod="a"}', values: 1x10 0x9 stale }
      - { series: 'kubemeter_operator_leader{pod="b"}', values: 0x20 stale }
      - { series: 'kubemeter_operator_reconcile_errors_total{kind="LoadTest"}', values: 0+1x20 }
      - { series: 'kubemeter_operator_reconcile_errors_total{kind="LoadTestRun"}', values: 0 1x19 }
      - { series: 'kubemeter_operator_watch_errors_total{kind="Pod"}', values: 0+1x20 }
    alert_rule_test:
      - { eval_time: 10m, alertname: KubemeterWatchErrors }
      - { eval_time: 12m, alertname: KubemeterNoLeader }
      - eval_time: 14m
        alertname: KubemeterNoLeader
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations: { summary: No replica of the kubemeter operator holds the Lease. See their logs. }
      - { eval_time: 23m, alertname: KubemeterOperatorAbsent }
      - eval_time: 20m
        alertname: KubemeterReconcileErrors
        exp_alerts:
          - exp_labels: { severity: warning, kind: LoadTest }
            exp_annotations: { summary: The kubemeter operator keeps failing to reconcile a LoadTest. See its log. }
      - eval_time: 20m
        alertname: KubemeterWatchErrors
        exp_alerts:
          - exp_labels: { severity: warning, kind: Pod }
            exp_annotations: { summary: The kubemeter operator keeps failing to watch Pod objects. See its log. }
      - eval_time: 27m
        alertname: KubemeterOperatorAbsent
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations: { summary: "The kubemeter operator is down, or is not scraped." }
