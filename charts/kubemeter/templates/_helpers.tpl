{{- define "kubemeter.name" -}}
{{- ternary .Release.Name (printf "%s-kubemeter" .Release.Name) (contains "kubemeter" .Release.Name) | replace "." "-" | trunc 63 | trimSuffix "-" -}}
{{- end }}

{{/* Cluster-wide objects carry the namespace too, so that releases of one name do not collide. */}}
{{- define "kubemeter.clusterName" -}}
{{ include "kubemeter.name" . }}:{{ .Release.Namespace }}
{{- end }}

{{- define "kubemeter.selector" -}}
app.kubernetes.io/name: kubemeter
app.kubernetes.io/instance: {{ .Release.Name | quote }}
app.kubernetes.io/component: operator
{{- end }}

{{- define "kubemeter.labels" -}}
{{ include "kubemeter.selector" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
{{- end }}

{{- define "kubemeter.metadata" -}}
name: {{ include "kubemeter.name" . }}
namespace: {{ .Release.Namespace | quote }}
labels: {{- include "kubemeter.labels" . | nindent 2 }}
{{- end }}

{{- define "kubemeter.image" -}}
{{ .Values.image.repository }}:{{ .Values.image.tag | default .Chart.AppVersion }}
{{- end }}

{{/* What the operator does in a namespace that it serves. It has no right to Secrets: the kubelet mounts them. */}}
{{- define "kubemeter.rules" -}}
- apiGroups: [kubemeter.dev]
  resources: [loadtests]
  verbs: [get, list, watch]
- apiGroups: [kubemeter.dev]
  resources: [loadtestruns]
  verbs: [get, list, watch, create, patch, delete]
- apiGroups: [kubemeter.dev]
  resources: [loadtests/status, loadtestruns/status]
  verbs: [update]
- apiGroups: [""]
  resources: [pods]
  verbs: [list, watch, create, delete]
- apiGroups: [""]
  resources: [configmaps]
  verbs: [get, list, watch, create]
# Listed because only an event says why a volume cannot be mounted.
- apiGroups: [""]
  resources: [events]
  verbs: [list, create]
{{- end }}

{{/* GET on the results port alone, where each file still needs the key from its run's status. */}}
{{- define "kubemeter.resultsRule" -}}
- apiGroups: [""]
  resources: [services/proxy]
  resourceNames: ["{{ include "kubemeter.name" . }}:8080"]
  verbs: [get]
{{- end }}

{{- define "kubemeter.subjects" -}}
- kind: ServiceAccount
  name: {{ include "kubemeter.name" . }}
  namespace: {{ .Release.Namespace | quote }}
{{- end }}

{{/* Takes the root, a monitor's name and a port. A pod that is scraped twice would count twice. */}}
{{- define "kubemeter.scrapeAnnotations" -}}
{{- $metrics := (first .).Values.metrics | default dict -}}
{{- if and $metrics.annotations (not (dig (index . 1) "enabled" false $metrics)) -}}
prometheus.io/scrape: "true"
prometheus.io/port: {{ last . | quote }}
prometheus.io/path: /metrics
{{- end }}
{{- end }}

{{/* Takes the root and more labels. */}}
{{- define "kubemeter.labelsWith" -}}
{{ mergeOverwrite (include "kubemeter.labels" (first .) | fromYaml) (last . | default dict) | toYaml }}
{{- end }}
