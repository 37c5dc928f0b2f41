{{/* The namespaces that are served, as a JSON list; empty for all. */}}
{{- define "kubemeter.namespaces" -}}
{{ .Values.watchNamespaces | default (ternary (list .Release.Namespace) list (.Values.namespaced | default false)) | toJson }}
{{- end }}

{{- define "kubemeter.runnerSelector" -}}
app.kubernetes.io/name: kubemeter
app.kubernetes.io/component: runner
{{- end }}

{{- define "kubemeter.runnerPort" -}}
{{ if (.Values.tls).enabled }}8443{{ else }}8080{{ end }}
{{- end }}

{{- define "kubemeter.lockdownArgs" -}}
{{- range include "kubemeter.namespaces" . | fromJsonArray }}
- --namespace={{ . }}
{{- end }}
{{- if (.Values.tls).enabled }}
- --tls-url=https://{{ include "kubemeter.name" . }}.{{ .Release.Namespace }}.svc:8443
{{- if .Values.tls.existingSecret }}
- --tls-folder=/etc/kubemeter/tls
{{- end }}
{{- else if (.Values.tls).existingSecret }}
{{- fail "tls.existingSecret is set, but TLS is off: set tls.enabled to true" }}
{{- end }}
{{- with (.Values.caps).replicas }}
- --max-replicas={{ int . }}
{{- end }}
{{- with (.Values.caps).duration }}
- --max-duration={{ . }}
{{- end }}
{{- end }}
