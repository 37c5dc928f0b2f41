# The operator and the native runners use one image. Build it from the Dockerfile and put it where your nodes can pull it.
image:
  repository: kubemeter
  # The chart's appVersion when empty.
  tag: ""
  pullPolicy: IfNotPresent

# The image for plans that need the JVM: the Dockerfile's target "jmeter". Without it, such plans are refused.
jmeter:
  image:
    repository: ""
    # The tag of the image above when empty.
    tag: ""

# For the operator's pod. For runners, set runner.podTemplate.spec.imagePullSecrets.
imagePullSecrets: []

# Namespaces whose LoadTests are served; all when empty. With a list, the operator gets Roles in those alone.
watchNamespaces: []

# true makes nothing cluster-wide, so that a namespace's admin can install. It serves the release's namespace, unless
# watchNamespaces names others. docs/security.md has what a cluster's administrator grants first, and the next three.
namespaced: false

# TLS between runners and the operator.
tls:
  enabled: false
  # A Secret with tls.crt, tls.key and ca.crt, as cert-manager makes. When empty, the operator makes its own certificate.
  existingSecret: ""

networkPolicy:
  enabled: false
  # Who may download results, as NetworkPolicy peers. `kubemeter results` comes from the API server's address.
  resultsFrom: []
  # Who may scrape the operator and the runners. The default is every pod.
  metricsFrom: [{namespaceSelector: {}}]
  # Where runners get a policy too. The namespaces that are served when empty, unless that is all.
  runnerNamespaces: []
  # NetworkPolicy egress rules. With any, runners reach only these, DNS and the operator.
  runnerEgress: []

# Bounds on each run. A run that asks for more is refused, and one without a timeout is ended at the duration.
caps:
  # No cap when 0.
  replicas: 0
  # Such as 2h. No cap when empty.
  duration: ""

# Lets the built-in view role read LoadTests and their results, and the edit and admin roles write them.
aggregateRoles: true

# Who else may use `kubemeter results`, as RBAC subjects. It is for users whose roles end at their own namespace.
resultReaders: []

# Operator pods. One leads and the others stand by. More than 1 needs store.s3.
replicas: 1

# debug, info, warn or error.
logLevel: info

# Where results are kept: a volume, whose claim outlives `helm uninstall`, or a bucket. See docs/reference/storage.md.
store:
  size: 10Gi
  # The cluster's default class when empty.
  storageClassName: ""
  # A claim of your own, in place of a new one.
  existingClaim: ""
  # false keeps results in an emptyDir: they are lost with the operator's pod, and so are runs in progress.
  persistent: true
  # Its settings, such as {medium: Memory, sizeLimit: 256Mi}.
  emptyDir: {}
  s3:
    # With a bucket, no claim is made. It must exist.
    bucket: ""
    # Each release needs its own: an operator removes the files of runs that it does not know.
    prefix: ""
    # Amazon S3 when empty.
    endpoint: ""
    # The pod's AWS_REGION, or else us-east-1, when empty.
    region: ""
    # true puts the bucket in the path, not in the host name. Most servers of your own need it.
    pathStyle: false
    # A ConfigMap with PEM certificates to trust beside the public ones.
    ca: {configMap: "", key: ca.crt}
    # A Secret with the keys AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.
    existingSecret: ""
    # In place of keys: the pod's token is exchanged for this role. Leave it empty if a webhook injects role and token.
    webIdentity: {roleArn: "", audience: sts.amazonaws.com, stsEndpoint: ""}

serviceAccount:
  # For workload identity, such as eks.amazonaws.com/role-arn.
  annotations: {}

runner:
  # A runner uses one core. It has no CPU limit, because throttling would show as the target's response time.
  resources:
    requests: {cpu: 100m, memory: 128Mi}
    limits: {memory: 1Gi}
  # How long a runner sends load without an answer from the operator. Nobody can stop it meanwhile.
  patience: 5m
  # A runner stops its load once this much of its results waits on its disk.
  spoolLimit: 512Mi
  # Merged over every runner pod, below a LoadTest's own podTemplate.
  podTemplate: {}

metrics:
  # prometheus.io/* annotations on the pods of the operator and the runners. Pods that a monitor below covers get none.
  annotations: true
  # The next three need the Prometheus Operator. Their labels are those that your Prometheus selects by.
  # Scrapes the runners.
  podMonitor:
    enabled: false
    interval: 5s
    labels: {}
  # Scrapes the operator.
  serviceMonitor:
    enabled: false
    interval: 15s
    labels: {}
  prometheusRule:
    enabled: false
    labels: {}

# ConfigMaps for Grafana's dashboard sidecar.
dashboards:
  enabled: true
  # The release's namespace when empty.
  namespace: ""
  labels: {grafana_dashboard: "1"}
  annotations: {}

# The rest is for the operator's pod.
# For runs of hundreds of runners, request 500m and 512Mi.
resources:
  requests: {cpu: 50m, memory: 192Mi}
  limits: {memory: 1Gi}
podSecurityContext:
  runAsNonRoot: true
  fsGroup: 1000
  fsGroupChangePolicy: OnRootMismatch
  seccompProfile: {type: RuntimeDefault}
podAnnotations: {}
podLabels: {}
nodeSelector: {}
tolerations: []
affinity: {}
priorityClassName: ""
