{{- $runner := dict "name" "runner" "imagePullPolicy" .Values.image.pullPolicy "resources" .Values.runner.resources -}}
{{- $runnerAnnotations := include "kubemeter.scrapeAnnotations" (list . "podMonitor" "9464") | fromYaml -}}
{{- $annotations := include "kubemeter.scrapeAnnotations" (list . "serviceMonitor" "9090") | fromYaml -}}
apiVersion: apps/v1
kind: Deployment
metadata: {{- include "kubemeter.metadata" . | nindent 2 }}
spec:
  replicas: {{ .Values.replicas | default 1 }}
  {{- if include "kubemeter.hasStandby" . }}
  strategy: {type: RollingUpdate, rollingUpdate: {maxSurge: 1, maxUnavailable: 0}}
  {{- else }}
  # One operator owns the store. Runners keep their results on disk while it is away.
  strategy: {type: Recreate}
  {{- end }}
  selector:
    matchLabels: {{- include "kubemeter.selector" . | nindent 6 }}
  template:
    metadata:
      labels: {{- merge (include "kubemeter.labels" . | fromYaml) .Values.podLabels | toYaml | nindent 8 }}
      {{- with mergeOverwrite $annotations (.Values.podAnnotations | default dict) }}
      annotations: {{- toYaml . | nindent 8 }}
      {{- end }}
    spec:
      serviceAccountName: {{ include "kubemeter.name" . }}
      enableServiceLinks: false
      securityContext: {{- toYaml .Values.podSecurityContext | nindent 8 }}
      {{- range $field := list "imagePullSecrets" "nodeSelector" "tolerations" "affinity" "priorityClassName" }}
      {{- with get $.Values $field }}
      {{ $field }}: {{ toJson . }}
      {{- end }}
      {{- end }}
      {{- if include "kubemeter.hasStandby" . }}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          matchLabelKeys: [pod-template-hash]
          labelSelector:
            matchLabels: {{- include "kubemeter.selector" . | nindent 14 }}
      {{- end }}
      containers:
        - name: operator
          image: {{ include "kubemeter.image" . | quote }}
          imagePullPolicy: {{ .Values.image.pullPolicy }}
          args:
            - operator
            - --url=http://{{ include "kubemeter.name" . }}.{{ .Release.Namespace }}.svc:8080
            {{- include "kubemeter.storeArgs" . | trim | nindent 12 }}
            {{- if include "kubemeter.bucket" . }}
            {{- include "kubemeter.electionArgs" . | nindent 12 }}
            {{- end }}
            - --log-level={{ .Values.logLevel }}
            {{- with .Values.runner.patience }}
            - --runner-patience={{ . }}
            {{- end }}
            {{- with .Values.runner.spoolLimit }}
            - --runner-spool-limit={{ . }}
            {{- end }}
            - --runner-image={{ include "kubemeter.image" . }}
            {{- with (.Values.jmeter | default dict).image }}
            {{- if .repository }}
            - --jmeter-image={{ .repository }}:{{ .tag | default $.Values.image.tag | default $.Chart.AppVersion }}
            {{- end }}
            {{- end }}
            {{- range list (dict "metadata" (dict "annotations" $runnerAnnotations) "spec" (dict "containers" (list $runner))) .Values.runner.podTemplate }}
            {{- /* The kubelet would expand $(NAME) in an argument. */}}
            - {{ printf "--pod-template=%s" (toJson .) | replace "$" "$$" | quote }}
            {{- end }}
            {{- include "kubemeter.lockdownArgs" . | trim | nindent 12 }}
          env:
            - {name: POD_NAME, valueFrom: {fieldRef: {fieldPath: metadata.name}}}
            - {name: POD_IP, valueFrom: {fieldRef: {fieldPath: status.podIP}}}
          {{- with ((.Values.store.s3).webIdentity).roleArn }}
            - {name: AWS_ROLE_ARN, value: {{ quote . }}}
            - {name: AWS_WEB_IDENTITY_TOKEN_FILE, value: /etc/kubemeter/s3/token}
          {{- end }}
          # So that `kubectl describe` shows why the store cannot be used.
          terminationMessagePolicy: FallbackToLogsOnError
          ports:
            - {name: http, containerPort: 8080}
            - {name: metrics, containerPort: 9090}
            {{- if (.Values.tls).enabled }}
            - {name: https, containerPort: 8443}
            {{- end }}
          startupProbe:
            httpGet: {path: /healthz, port: metrics}
            periodSeconds: 1
            timeoutSeconds: 5
            failureThreshold: 120
          livenessProbe:
            httpGet: {path: /healthz, port: metrics}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /readyz, port: metrics}
            periodSeconds: 2
            timeoutSeconds: 5
            failureThreshold: 10
          resources: {{- toYaml .Values.resources | nindent 12 }}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {{ include "kubemeter.storeMount" . }}
            {{- if (.Values.tls).existingSecret }}
            - {name: tls, mountPath: /etc/kubemeter/tls, readOnly: true}
            {{- end }}
      volumes:
        {{- with (.Values.tls).existingSecret }}
        - {name: tls, secret: {secretName: {{ quote . }}}}
        {{- end }}
        - name: store
          {{- include "kubemeter.storeVolume" . | trim | nindent 10 }}
