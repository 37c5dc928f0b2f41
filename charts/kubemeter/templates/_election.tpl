{{/* Not empty with more than one replica. Values kept from an older release have no replicas. */}}
{{- define "kubemeter.hasStandby" -}}
{{- if gt (int .Values.replicas) 1 -}}
{{- if not (include "kubemeter.bucket" .) -}}
{{- fail (printf "replicas is %d, but operators cannot share a volume: set store.s3.bucket, or replicas to 1" (int .Values.replicas)) -}}
{{- end -}}
true
{{- end -}}
{{- end }}

{{/* With a bucket even one replica holds the Lease, so that a second can be added while it runs. */}}
{{- define "kubemeter.electionArgs" -}}
- --lease={{ .Release.Namespace }}/{{ include "kubemeter.name" . }}
- --pod-name=$(POD_NAME)
- --pod-ip=$(POD_IP)
{{- if not (include "kubemeter.hasStandby" .) }}
- --sole-replica
{{- end }}
{{- end }}
