{{/* Not empty when results go to a bucket. Values kept from an older release have no store.s3. */}}
{{- define "kubemeter.bucket" -}}
{{ (.Values.store.s3).bucket | default "" }}
{{- end }}

{{- define "kubemeter.storeArgs" -}}
{{- if include "kubemeter.bucket" . }}
{{- with .Values.store.s3 }}
{{- if and .existingSecret (.webIdentity).roleArn }}
{{- fail "set store.s3.existingSecret or store.s3.webIdentity.roleArn, not both" }}
{{- end }}
- {{ printf "--store=s3://%s/%s" .bucket (.prefix | default "") | quote }}
{{- range $flag, $value := dict "endpoint" .endpoint "region" .region "sts-endpoint" (.webIdentity).stsEndpoint }}
{{- if $value }}
- {{ printf "--s3-%s=%s" $flag $value | quote }}
{{- end }}
{{- end }}
{{- if .pathStyle }}
- --s3-path-style
{{- end }}
{{- if .existingSecret }}
- --s3-keys=/etc/kubemeter/s3
{{- end }}
{{- if (.ca).configMap }}
- --s3-ca=/etc/kubemeter/s3/trust/ca.crt
{{- end }}
{{- end }}
{{- else if or (.Values.store.s3).endpoint (.Values.store.s3).existingSecret ((.Values.store.s3).webIdentity).roleArn }}
{{- fail "store.s3 has settings but no bucket: set store.s3.bucket" }}
{{- else }}
- --store=/var/lib/kubemeter
{{- end }}
{{- end }}

{{- define "kubemeter.storeMount" -}}
{name: store, mountPath: {{ if include "kubemeter.bucket" . }}/etc/kubemeter/s3{{ else }}/var/lib/kubemeter{{ end }}}
{{- end }}

{{/* With a bucket, the volume holds what it takes to reach it. */}}
{{- define "kubemeter.storeVolume" -}}
{{- if include "kubemeter.bucket" . }}
{{- with .Values.store.s3 }}
projected:
  sources:
    {{- with .existingSecret }}
    - secret: {name: {{ quote . }}}
    {{- end }}
    {{- if (.ca).configMap }}
    - configMap:
        name: {{ quote .ca.configMap }}
        items: [{key: {{ .ca.key | default "ca.crt" | quote }}, path: trust/ca.crt}]
    {{- end }}
    {{- if (.webIdentity).roleArn }}
    - serviceAccountToken: {audience: {{ .webIdentity.audience | default "sts.amazonaws.com" | quote }}, path: token}
    {{- end }}
{{- end }}
{{- else if .Values.store.persistent }}
persistentVolumeClaim:
  claimName: {{ .Values.store.existingClaim | default (include "kubemeter.name" .) }}
{{- else }}
emptyDir: {{ .Values.store.emptyDir | default dict | toJson }}
{{- end }}
{{- end }}
