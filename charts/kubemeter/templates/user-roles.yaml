{{- if and .Values.aggregateRoles (not .Values.namespaced) }}
{{- $access := dict "view" (list "get" "list" "watch") "edit" (list "create" "update" "patch" "delete" "deletecollection") }}
{{- range $role, $verbs := $access }}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: {{ include "kubemeter.clusterName" $ }}:{{ $role }}
  labels: {{- include "kubemeter.labels" $ | nindent 4 }}
    rbac.authorization.k8s.io/aggregate-to-{{ $role }}: "true"
rules:
  - apiGroups: [kubemeter.dev]
    resources: [loadtests, loadtestruns]
    verbs: {{ toJson $verbs }}
  {{- if eq $role "view" }}
  {{- include "kubemeter.resultsRule" $ | nindent 2 }}
  {{- end }}
{{- end }}
{{- end }}
