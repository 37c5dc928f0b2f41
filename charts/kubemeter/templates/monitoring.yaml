{{- $metrics := .Values.metrics | default dict }}
{{- range $field, $kind := dict "podMonitor" "PodMonitor" "serviceMonitor" "ServiceMonitor" "prometheusRule" "PrometheusRule" }}
{{- $values := get $metrics $field | default dict }}
{{- if $values.enabled }}
---
apiVersion: monitoring.coreos.com/v1
kind: {{ $kind }}
metadata:
  name: {{ include "kubemeter.name" $ }}
  namespace: {{ $.Release.Namespace | quote }}
  labels: {{- include "kubemeter.labelsWith" (list $ $values.labels) | nindent 4 }}
spec:
  {{- if eq $kind "PodMonitor" }}
  namespaceSelector:
    {{- with include "kubemeter.namespaces" $ | fromJsonArray }}
    matchNames: {{ toJson . }}
    {{- else }}
    any: true
    {{- end }}
  selector:
    matchLabels: {{- include "kubemeter.runnerSelector" $ | nindent 6 }}
  podMetricsEndpoints:
    - port: metrics
      interval: {{ $values.interval | default "5s" }}
  {{- else if eq $kind "ServiceMonitor" }}
  selector:
    matchLabels: {{- include "kubemeter.selector" $ | nindent 6 }}
  endpoints:
    - port: metrics
      interval: {{ $values.interval | default "15s" }}
  {{- else }}
  {{- $.Files.Get "alerts.yaml" | nindent 2 }}
  {{- end }}
{{- end }}
{{- end }}
