{{- if (.Values.networkPolicy).enabled }}
{{- $policy := .Values.networkPolicy }}
{{- $served := include "kubemeter.namespaces" . | fromJsonArray }}
{{- /* A rule with an empty `from` would admit everybody, so such a rule is left out. */ -}}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {{- include "kubemeter.metadata" . | nindent 2 }}
spec:
  podSelector:
    matchLabels: {{- include "kubemeter.selector" . | nindent 6 }}
  policyTypes: [Ingress]
  ingress:
    - ports: [{port: {{ include "kubemeter.runnerPort" . }}}]
      from:
        - podSelector:
            matchLabels: {{- include "kubemeter.runnerSelector" . | nindent 14 }}
          namespaceSelector:
            {{- with $served }}
            matchExpressions: [{key: kubernetes.io/metadata.name, operator: In, values: {{ toJson . }}}]
            {{- else }} {}
            {{- end }}
    - from:
        - podSelector:
            matchLabels: {{- include "kubemeter.selector" . | nindent 14 }}
    {{- with $policy.resultsFrom }}
    - ports: [{port: 8080}]
      from: {{ toJson . }}
    {{- end }}
    {{- with $policy.metricsFrom }}
    - ports: [{port: 9090}]
      from: {{ toJson . }}
    {{- end }}
{{- $runnerNamespaces := $policy.runnerNamespaces | default $served }}
{{- if and $policy.runnerEgress (not $runnerNamespaces) }}
{{- fail "networkPolicy.runnerEgress needs the namespaces of the runners: set networkPolicy.runnerNamespaces or watchNamespaces" }}
{{- end }}
{{- range $runnerNamespaces }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: {{ include "kubemeter.name" $ }}-runners
  namespace: {{ . | quote }}
  labels: {{- include "kubemeter.labels" $ | nindent 4 }}
spec:
  podSelector:
    matchLabels: {{- include "kubemeter.runnerSelector" $ | nindent 6 }}
  policyTypes: [Ingress{{ if $policy.runnerEgress }}, Egress{{ end }}]
  {{- with $policy.metricsFrom }}
  ingress:
    - ports: [{port: 9464}]
      from: {{ toJson . }}
  {{- end }}
  {{- with $policy.runnerEgress }}
  egress:
    - ports: [{port: {{ include "kubemeter.runnerPort" $ }}}]
      to:
        - podSelector:
            matchLabels: {{- include "kubemeter.selector" $ | nindent 14 }}
          namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: {{ $.Release.Namespace | quote }}}
    # To any address, since a cluster's DNS may be a pod or a cache on the node.
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
    {{- toYaml . | nindent 4 }}
  {{- end }}
{{- end }}
{{- end }}
