apiVersion: v1
kind: Service
metadata: {{- include "kubemeter.metadata" . | nindent 2 }}
spec:
  selector: {{- include "kubemeter.selector" . | nindent 4 }}
  ports:
    - {name: http, port: 8080, targetPort: http}
    - {name: metrics, port: 9090, targetPort: metrics}
    {{- if (.Values.tls).enabled }}
    - {name: https, port: 8443, targetPort: https}
    {{- end }}
