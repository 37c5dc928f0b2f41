# Generated from crds/ by "npm run generate". Do not edit.
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  name: loadtests.kubemeter.dev
spec:
  group: kubemeter.dev
  scope: Namespaced
  names:
    kind: LoadTest
    listKind: LoadTestList
    singular: loadtest
    plural: loadtests
    shortNames:
      - lt
    categories:
      - kubemeter
  versions:
    - name: v1alpha1
      served: true
      storage: true
      subresources:
        status: {}
      additionalPrinterColumns:
        - name: Phase
          type: string
          jsonPath: .status.phase
        - name: Runners
          type: integer
          jsonPath: .spec.replicas
        - name: Samples
          type: integer
          jsonPath: .status.summary.samples
        - name: Error Rate
          type: number
          jsonPath: .status.summary.errorRate
        - name: P95
          type: number
          jsonPath: .status.summary.p95
        - name: Reason
          type: string
          jsonPath: .status.reason
        - name: Age
          type: date
          jsonPath: .metadata.creationTimestamp
        - name: Throughput
          type: number
          jsonPath: .status.summary.throughput
          priority: 1
        - name: Run
          type: string
          jsonPath: .status.run
          priority: 1
        - name: Message
          type: string
          jsonPath: .status.message
          priority: 1
      schema:
        openAPIV3Schema:
          type: object
          description: A JMeter plan, its load and its thresholds. It runs once when created, and once for each change.
          required:
            - spec
          properties:
            apiVersion:
              type: string
            kind:
              type: string
            metadata:
              type: object
              properties:
                name:
                  type: string
                  maxLength: 240
            spec:
              description: What to run.
              type: object
              required:
                - plan
              properties:
                plan:
                  type: object
                  x-kubernetes-validations:
                    - rule: "(has(self.inline) ? 1 : 0) + (has(self.configMap) ? 1 : 0) + (has(self.git) ? 1 : 0) + (has(self.url) ? 1 : 0) +
                        (has(self.volume) ? 1 : 0) == 1"
                      message: needs exactly one of inline, configMap, git, url and volume
                  description: Where the JMeter plan and its files come from.
                  properties:
                    inline:
                      description: The text of a `.jmx` file.
                      type: string
                      minLength: 1
                    configMap:
                      description: A ConfigMap in the same namespace. Each key is a file, and one named `*.gz` is unpacked.
                      type: object
                      required:
                        - name
                      properties:
                        name:
                          type: string
                          maxLength: 253
                          x-kubernetes-validations:
                            - rule: self.matches(r'^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$')
                              message: 'must be the name of a Kubernetes object: lower-case letters, digits, "-" and "."'
                          description: Name of the ConfigMap.
                    git:
                      description: A Git repository. All runners fetch the same commit.
                      type: object
                      required:
                        - url
                      properties:
                        url:
                          type: string
                          maxLength: 2000
                          x-kubernetes-validations:
                            - rule: self.matches(r'^https?:[/][/][^/@\s]+([/]\S*)?$')
                              message: must be an http:// or https:// URL with no user or password in it; those go in the Secret of secretRef
                          description: The HTTP or HTTPS URL of the repository.
                        ref:
                          description: A branch, tag or commit. The default branch when left out.
                          type: string
                          maxLength: 255
                          x-kubernetes-validations:
                            - rule: self.matches(r'^[^-+:*^~?\s][^:*^~?\s]*$')
                              message: must be the name of a branch or tag, or a commit
                        secretRef:
                          description: A Secret with `username` and `password` (or a token as `password`), or `ca.crt`, or all three.
                          type: object
                          required:
                            - name
                          properties:
                            name:
                              type: string
                              maxLength: 253
                              x-kubernetes-validations:
                                - rule: self.matches(r'^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$')
                                  message: 'must be the name of a Kubernetes object: lower-case letters, digits, "-" and "."'
                              description: Name of the Secret, in the same namespace.
                    url:
                      description: A file or an archive that each runner downloads.
                      type: object
                      required:
                        - address
                        - sha256
                      properties:
                        address:
                          type: string
                          maxLength: 2000
                          x-kubernetes-validations:
                            - rule: self.matches(r'^https?:[/][/][^/@\s]+([/]\S*)?$')
                              message: must be an http:// or https:// URL with no user or password in it; those go in the Secret of secretRef
                          description: The HTTP or HTTPS URL of a plan, or of a zip, tar or tar.gz archive.
                        sha256:
                          type: string
                          maxLength: 64
                          x-kubernetes-validations:
                            - rule: self.matches(r'^[0-9a-fA-F]{64}$')
                              message: must be the 64 hex digits that sha256sum prints
                          description: The SHA-256 checksum of the download.
                        secretRef:
                          description: A Secret with `username` and `password` (or a token as `password`), or `ca.crt`, or all three.
                          type: object
                          required:
                            - name
                          properties:
                            name:
                              type: string
                              maxLength: 253
                              x-kubernetes-validations:
                                - rule: self.matches(r'^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$')
                                  message: 'must be the name of a Kubernetes object: lower-case letters, digits, "-" and "."'
                              description: Name of the Secret, in the same namespace.
                    volume:
                      description: A volume that each runner mounts read-only.
                      type: object
                      required:
                        - claimName
                      properties:
                        claimName:
                          type: string
                          maxLength: 253
                          x-kubernetes-validations:
                            - rule: self.matches(r'^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$')
                              message: 'must be the name of a Kubernetes object: lower-case letters, digits, "-" and "."'
                          description: Name of the PersistentVolumeClaim, in the same namespace.
                        subPath:
                          description: The folder of the volume to use. All of it when left out.
                          type: string
                          minLength: 1
                          maxLength: 253
                          x-kubernetes-validations:
                            - rule: "!self.startsWith('/') && !('..' in self.split('/'))"
                              message: must be a relative path that stays inside the source of the plan
                    path:
                      description: The plan among the files. Optional when they include one `.jmx`.
                      type: string
                      minLength: 1
                      maxLength: 253
                      x-kubernetes-validations:
                        - rule: "!self.startsWith('/') && !('..' in self.split('/'))"
                          message: must be a relative path that stays inside the source of the plan
                replicas:
                  default: 1
                  description: Number of runners.
                  type: integer
                  minimum: 1
                  maximum: 1000
                distribution:
                  default: Replicate
                  description: "`Replicate`: each runner runs the whole plan. `Split`: its users and rates are totals."
                  type: string
                  enum:
                    - Replicate
                    - Split
                splitFiles:
                  description: Data files from the source of the plan. Each row goes to one runner, and a header to all.
                  maxItems: 50
                  type: array
                  items:
                    type: string
                    minLength: 1
                    maxLength: 253
                    x-kubernetes-validations:
                      - rule: "!self.startsWith('/') && !('..' in self.split('/'))"
                        message: must be a relative path that stays inside the source of the plan
                properties:
                  description: JMeter properties, as with `-J`. Each is a string, number or boolean. Only `liveProperties` outrank them.
                  type: object
                  additionalProperties:
                    x-kubernetes-preserve-unknown-fields: true
                    minItems: 1
                    maxItems: 0
                    minProperties: 1
                    maxProperties: 0
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                liveProperties:
                  description: Properties that outrank all others. An edit reaches the run in progress, and never starts one.
                  type: object
                  additionalProperties:
                    x-kubernetes-preserve-unknown-fields: true
                    minItems: 1
                    maxItems: 0
                    minProperties: 1
                    maxProperties: 0
                    minimum: -9007199254740991
                    maximum: 9007199254740991
                propertyFiles:
                  description: Property files from the source of the plan, as with `-q`. Later ones outrank earlier ones.
                  maxItems: 50
                  type: array
                  items:
                    type: string
                    minLength: 1
                    maxLength: 253
                    x-kubernetes-validations:
                      - rule: "!self.startsWith('/') && !('..' in self.split('/'))"
                        message: must be a relative path that stays inside the source of the plan
                propertiesFrom:
                  description: Secrets and ConfigMaps whose keys become properties. They outrank `propertyFiles`.
                  maxItems: 50
                  type: array
                  items:
                    type: object
                    x-kubernetes-validations:
                      - rule: has(self.secretRef) != has(self.configMapRef)
                        message: needs exactly one of secretRef and configMapRef
                    properties:
                      secretRef:
                        description: A Secret. The kubelet mounts it; the operator cannot read it.
                        type: object
                        required:
                          - name
                        properties:
                          name:
                            type: string
                            maxLength: 253
                            x-kubernetes-validations:
                              - rule: self.matches(r'^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$')
                                message: 'must be the name of a Kubernetes object: lower-case letters, digits, "-" and "."'
                            description: Its name, in the same namespace.
                          optional:
                            description: Whether the run may start without it.
                            type: boolean
                      configMapRef:
                        description: A ConfigMap.
                        type: object
                        required:
                          - name
                        properties:
                          name:
                            type: string
                            maxLength: 253
                            x-kubernetes-validations:
                              - rule: self.matches(r'^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$')
                                message: 'must be the name of a Kubernetes object: lower-case letters, digits, "-" and "."'
                            description: Its name, in the same namespace.
                          optional:
                            description: Whether the run may start without it.
                            type: boolean
                thresholds:
                  description: The run passes if all of them hold. With none, it fails only if every sample failed.
                  maxItems: 100
                  type: array
                  items:
                    type: object
                    required:
                      - expect
                    properties:
                      expect:
                        type: string
                        maxLength: 100
                        x-kubernetes-validations:
                          - rule: self.matches(r'^ *((corrected[.])?(p(100|[0-9]{1,2}([.][0-9]+)?)|mean|max) *[<>]=? *([0-9]+([.][0-9]+)?
                              *(ms|s|m)?|baseline( *[-+] *([0-9]+([.][0-9]+)? *(%|ms|s|m)?))?)|errorRate *[<>]=?
                              *((100([.]0+)?|[0-9]{1,2}([.][0-9]+)?) *%|0([.][0-9]+)?|1([.]0+)?|baseline( *[-+]
                              *((100([.]0+)?|[0-9]{1,2}([.][0-9]+)?) *%|0([.][0-9]+)?|1([.]0+)?))?)|throughput *[<>]=?
                              *([0-9]+([.][0-9]+)? *(\/s|\/m|\/h)?|baseline( *[-+] *([0-9]+([.][0-9]+)?
                              *(%|\/s|\/m|\/h)?))?)|samples *[<>]=? *([0-9]+([.][0-9]+)?|baseline( *[-+]
                              *([0-9]+([.][0-9]+)? *%?))?)) *$')
                            message: must be a threshold such as "p95 < 300ms", "errorRate < 1%", "throughput >= 100" or "p99 < baseline + 10%"
                            messageExpression: "'must be a threshold such as \"p95 < 300ms\", \"errorRate < 1%\", \"throughput >= 100\" or \"p99 <
                              baseline + 10%\"' + (self.matches(r'^
                              *(corrected[.].*|p(100|[0-9]{1,2}([.][0-9]+)?)|mean|max|errorRate|throughput|samples)
                              *([<>=!]|$)') ? '' : self.matches(r'(?i)^ *(er|fail)') ? '. Did you mean \"errorRate\"?' :
                              self.matches(r'(?i)^ *(t[hr]|[rtq]ps)') ? '. Did you mean \"throughput\"?' :
                              self.matches(r'(?i)^ *(medi)') ? '. Did you mean \"p50\"?' : self.matches(r'(?i)^
                              *(av|me|mae)') ? '. Did you mean \"mean\"?' : self.matches(r'(?i)^ *(ma?x)') ? '. Did you
                              mean \"max\"?' : self.matches(r'(?i)^ *(sa?m|count|req)') ? '. Did you mean \"samples\"?'
                              : self.matches(r'(?i)^ *((p|pct|percentile)?[ (_-]*99[.,]?9)') ? '. Did you mean
                              \"p99.9\"?' : self.matches(r'(?i)^ *((p|pct|percentile)?[ (_-]*99)') ? '. Did you mean
                              \"p99\"?' : self.matches(r'(?i)^ *((p|pct|percentile)?[ (_-]*95)') ? '. Did you mean
                              \"p95\"?' : self.matches(r'(?i)^ *((p|pct|percentile)?[ (_-]*90)') ? '. Did you mean
                              \"p90\"?' : self.matches(r'(?i)^ *((p|pct|percentile)?[ (_-]*75)') ? '. Did you mean
                              \"p75\"?' : self.matches(r'(?i)^ *((p|pct|percentile)?[ (_-]*50)') ? '. Did you mean
                              \"p50\"?' : '')"
                        description: What must hold for the merged results, such as `p95 < 300ms` or `p99 < baseline + 10%`.
                      label:
                        description: A sampler or transaction. The whole run when left out.
                        type: string
                        minLength: 1
                        maxLength: 1000
                      abortOnFail:
                        description: Stops the run, as Failed, once the live figures miss the threshold.
                        type: boolean
                      gracePeriod:
                        description: How long after the first sample `abortOnFail` begins to apply. 30s when left out.
                        type: string
                        maxLength: 20
                        x-kubernetes-validations:
                          - rule: self.matches(r'^[1-9][0-9]{0,5}[hms]([0-9]{1,2}[ms]){0,2}$')
                            message: must be a duration above zero, such as 90s, 10m or 1h30m
                baseline:
                  description: Pins the run that `baseline` in a threshold stands for. When left out, that is the last passed run.
                  type: object
                  required:
                    - run
                  properties:
                    run:
                      type: string
                      maxLength: 253
                      x-kubernetes-validations:
                        - rule: self.matches(r'^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$')
                          message: 'must be the name of a Kubernetes object: lower-case letters, digits, "-" and "."'
                      description: An ended LoadTestRun in the same namespace. It is never pruned.
                engine:
                  default: Auto
                  description: "`Native`, `JMeter`, or `Auto`: the native engine, unless an element of the plan needs JMeter."
                  type: string
                  enum:
                    - Auto
                    - Native
                    - JMeter
                timeout:
                  description: Longest time that the load may last, such as `1h30m`. A run that exceeds it is stopped and Errored.
                  type: string
                  maxLength: 20
                  x-kubernetes-validations:
                    - rule: self.matches(r'^[1-9][0-9]{0,5}[hms]([0-9]{1,2}[ms]){0,2}$')
                      message: must be a duration above zero, such as 90s, 10m or 1h30m
                startTimeout:
                  default: 5m
                  description: Longest wait for the plan and for all runners to be ready.
                  type: string
                  maxLength: 20
                  x-kubernetes-validations:
                    - rule: self.matches(r'^[1-9][0-9]{0,5}[hms]([0-9]{1,2}[ms]){0,2}$')
                      message: must be a duration above zero, such as 90s, 10m or 1h30m
                schedule:
                  description: Also runs at these times, in cron syntax, such as `0 2 * * *`. Skips a time while a run is in progress.
                  type: string
                  maxLength: 200
                  x-kubernetes-validations:
                    - rule: self.matches(r'^ *(@(yearly|annually|monthly|weekly|daily|hourly)|[-0-9A-Za-z*?,#/]+( +[-0-9A-Za-z*?,#/]+){4})
                        *$')
                      message: must be five cron fields (minute, hour, day of month, month, day of week) such as "0 2 * * *", or such as
                        @daily
                timeZone:
                  description: The time zone of `schedule`, such as `Europe/Berlin`. UTC when left out.
                  type: string
                  minLength: 1
                  maxLength: 100
                suspend:
                  default: false
                  description: "`true` stops the run in progress, keeps its results, and starts no other."
                  type: boolean
                historyLimit:
                  default: 10
                  description: Number of ended runs to keep, with their files. The baseline is kept as well.
                  type: integer
                  minimum: 1
                  maximum: 1000
                podTemplate:
                  description: Merged over each runner pod, whose container is named `runner`.
                  type: object
                  properties:
                    metadata:
                      description: Metadata for each runner pod.
                      type: object
                      properties:
                        labels:
                          description: Labels for each runner pod.
                          type: object
                          additionalProperties:
                            type: string
                        annotations:
                          description: Annotations for each runner pod.
                          type: object
                          additionalProperties:
                            type: string
                    spec:
                      description: Part of a pod spec. Containers, volumes and environment variables merge by name.
                      type: object
                      x-kubernetes-preserve-unknown-fields: true
            status:
              description: How the run stands.
              default:
                observedGeneration: -1
              type: object
              properties:
                run:
                  description: Name of the latest LoadTestRun, whose status this one mirrors.
                  type: string
                runNumber:
                  description: Number of the latest run, from 1.
                  type: integer
                specDigest:
                  description: Digest of the spec and the rerun annotation of the latest run.
                  type: string
                observedRerun:
                  description: The value of `kubemeter.dev/rerun` that this status is about.
                  type: string
                lastScheduleTime:
                  description: The last time of `schedule` that started a run.
                  type: string
                  format: date-time
                nextScheduleTime:
                  description: The next time of `schedule`. Absent while suspended.
                  type: string
                  format: date-time
                phase:
                  description: "Failed: the system under test missed a threshold. Errored: the test could not be carried out."
                  type: string
                  enum:
                    - Pending
                    - Starting
                    - Running
                    - Passed
                    - Failed
                    - Errored
                    - Stopped
                reason:
                  description: Why the run is in this phase, in one CamelCase word.
                  type: string
                message:
                  description: Why the run is in this phase, for people.
                  type: string
                engine:
                  description: The engine that runs the plan.
                  type: string
                  enum:
                    - Native
                    - JMeter
                engineReason:
                  description: "The element for which `engine: Auto` chose JMeter."
                  type: string
                startTime:
                  description: The instant at which all runners start the load.
                  type: string
                  format: date-time
                completionTime:
                  description: When the run ended.
                  type: string
                  format: date-time
                summary:
                  description: Figures over all runners, live during the run.
                  type: object
                  required:
                    - samples
                    - errors
                    - errorRate
                    - throughput
                    - mean
                    - p50
                    - p90
                    - p95
                    - p99
                    - max
                  properties:
                    samples:
                      type: integer
                      minimum: 0
                      description: Number of samples.
                    errors:
                      type: integer
                      minimum: 0
                      description: Number of failed samples.
                    errorRate:
                      type: number
                      minimum: 0
                      description: Failed samples as a fraction of 1.
                    throughput:
                      type: number
                      minimum: 0
                      description: Samples per second, from the start of the first sample to the end of the last.
                    mean:
                      type: number
                      minimum: 0
                      description: Mean response time in milliseconds.
                    p50:
                      type: number
                      minimum: 0
                      description: Median response time in milliseconds.
                    p90:
                      type: number
                      minimum: 0
                      description: 90th percentile of response time in milliseconds.
                    p95:
                      type: number
                      minimum: 0
                      description: 95th percentile of response time in milliseconds.
                    p99:
                      type: number
                      minimum: 0
                      description: 99th percentile of response time in milliseconds.
                    max:
                      type: number
                      minimum: 0
                      description: Longest response time in milliseconds.
                    corrected:
                      description: Times from the intended start. Only for paced load.
                      type: object
                      required:
                        - samples
                        - late
                        - unsent
                        - mean
                        - p50
                        - p90
                        - p95
                        - p99
                        - max
                      properties:
                        samples:
                          type: integer
                          minimum: 0
                          description: Requests that the pacing called for, sent or not.
                        late:
                          type: integer
                          minimum: 0
                          description: Those of them that started more than 100 ms late.
                        unsent:
                          type: integer
                          minimum: 0
                          description: Those of them that were never sent, because no user was free.
                        mean:
                          type: number
                          minimum: 0
                          description: Mean time in milliseconds.
                        p50:
                          type: number
                          minimum: 0
                          description: Median time in milliseconds.
                        p90:
                          type: number
                          minimum: 0
                          description: 90th percentile in milliseconds.
                        p95:
                          type: number
                          minimum: 0
                          description: 95th percentile in milliseconds.
                        p99:
                          type: number
                          minimum: 0
                          description: 99th percentile in milliseconds.
                        max:
                          type: number
                          minimum: 0
                          description: Longest time in milliseconds.
                partial:
                  description: True if the load began, but the figures are not those of a whole run.
                  type: boolean
                labels:
                  description: The same figures for each label, for a bounded number.
                  type: array
                  items:
                    type: object
                    required:
                      - label
                      - samples
                      - errors
                      - errorRate
                      - throughput
                      - mean
                      - p50
                      - p90
                      - p95
                      - p99
                      - max
                    properties:
                      label:
                        type: string
                        description: Name of the sampler or transaction.
                      samples:
                        type: integer
                        minimum: 0
                        description: Number of samples.
                      errors:
                        type: integer
                        minimum: 0
                        description: Number of failed samples.
                      errorRate:
                        type: number
                        minimum: 0
                        description: Failed samples as a fraction of 1.
                      throughput:
                        type: number
                        minimum: 0
                        description: Samples per second, from the start of the first sample to the end of the last.
                      mean:
                        type: number
                        minimum: 0
                        description: Mean response time in milliseconds.
                      p50:
                        type: number
                        minimum: 0
                        description: Median response time in milliseconds.
                      p90:
                        type: number
                        minimum: 0
                        description: 90th percentile of response time in milliseconds.
                      p95:
                        type: number
                        minimum: 0
                        description: 95th percentile of response time in milliseconds.
                      p99:
                        type: number
                        minimum: 0
                        description: 99th percentile of response time in milliseconds.
                      max:
                        type: number
                        minimum: 0
                        description: Longest response time in milliseconds.
                      corrected:
                        description: Times from the intended start. Only for paced load.
                        type: object
                        required:
                          - samples
                          - late
                          - unsent
                          - mean
                          - p50
                          - p90
                          - p95
                          - p99
                          - max
                        properties:
                          samples:
                            type: integer
                            minimum: 0
                            description: Requests that the pacing called for, sent or not.
                          late:
                            type: integer
                            minimum: 0
                            description: Those of them that started more than 100 ms late.
                          unsent:
                            type: integer
                            minimum: 0
                            description: Those of them that were never sent, because no user was free.
                          mean:
                            type: number
                            minimum: 0
                            description: Mean time in milliseconds.
                          p50:
                            type: number
                            minimum: 0
                            description: Median time in milliseconds.
                          p90:
                            type: number
                            minimum: 0
                            description: 90th percentile in milliseconds.
                          p95:
                            type: number
                            minimum: 0
                            description: 95th percentile in milliseconds.
                          p99:
                            type: number
                            minimum: 0
                            description: 99th percentile in milliseconds.
                          max:
                            type: number
                            minimum: 0
                            description: Longest time in milliseconds.
                thresholds:
                  description: Each threshold with its measured value.
                  type: array
                  items:
                    type: object
                    required:
                      - expect
                      - passed
                    properties:
                      expect:
                        type: string
                        description: The threshold as declared.
                      label:
                        description: The label that it applies to. Absent when it applies to the whole run.
                        type: string
                      similarLabel:
                        description: A label of the run that nearly matches `label`, which has no samples.
                        type: string
                      actual:
                        description: The measured value, in the unit of the summary. Absent without samples.
                        type: number
                      baseline:
                        description: The same figure of the baseline, if the threshold compares with it.
                        type: number
                      limit:
                        description: The limit that follows from `baseline` and the margin.
                        type: number
                      skipped:
                        description: Why there was nothing to compare with. That does not fail the run.
                        type: string
                      passed:
                        type: boolean
                        description: Whether the threshold holds. Never true without samples.
                baseline:
                  description: What `baseline` in the thresholds stands for.
                  type: object
                  required:
                    - message
                  properties:
                    run:
                      description: The run that this one is compared with. Absent if there was none.
                      type: string
                    message:
                      type: string
                      description: The same, for people.
                    summary:
                      description: Its figures.
                      type: object
                      required:
                        - samples
                        - errors
                        - errorRate
                        - throughput
                        - mean
                        - p50
                        - p90
                        - p95
                        - p99
                        - max
                      properties:
                        samples:
                          type: integer
                          minimum: 0
                          description: Number of samples.
                        errors:
                          type: integer
                          minimum: 0
                          description: Number of failed samples.
                        errorRate:
                          type: number
                          minimum: 0
                          description: Failed samples as a fraction of 1.
                        throughput:
                          type: number
                          minimum: 0
                          description: Samples per second, from the start of the first sample to the end of the last.
                        mean:
                          type: number
                          minimum: 0
                          description: Mean response time in milliseconds.
                        p50:
                          type: number
                          minimum: 0
                          description: Median response time in milliseconds.
                        p90:
                          type: number
                          minimum: 0
                          description: 90th percentile of response time in milliseconds.
                        p95:
                          type: number
                          minimum: 0
                          description: 95th percentile of response time in milliseconds.
                        p99:
                          type: number
                          minimum: 0
                          description: 99th percentile of response time in milliseconds.
                        max:
                          type: number
                          minimum: 0
                          description: Longest response time in milliseconds.
                        corrected:
                          description: Times from the intended start. Only for paced load.
                          type: object
                          required:
                            - samples
                            - late
                            - unsent
                            - mean
                            - p50
                            - p90
                            - p95
                            - p99
                            - max
                          properties:
                            samples:
                              type: integer
                              minimum: 0
                              description: Requests that the pacing called for, sent or not.
                            late:
                              type: integer
                              minimum: 0
                              description: Those of them that started more than 100 ms late.
                            unsent:
                              type: integer
                              minimum: 0
                              description: Those of them that were never sent, because no user was free.
                            mean:
                              type: number
                              minimum: 0
                              description: Mean time in milliseconds.
                            p50:
                              type: number
                              minimum: 0
                              description: Median time in milliseconds.
                            p90:
                              type: number
                              minimum: 0
                              description: 90th percentile in milliseconds.
                            p95:
                              type: number
                              minimum: 0
                              description: 95th percentile in milliseconds.
                            p99:
                              type: number
                              minimum: 0
                              description: 99th percentile in milliseconds.
                            max:
                              type: number
                              minimum: 0
                              description: Longest time in milliseconds.
                runners:
                  description: Runners by state.
                  type: object
                  required:
                    - desired
                    - ready
                    - running
                    - finished
                    - lost
                  properties:
                    desired:
                      type: integer
                      minimum: 0
                      description: Runners that the run needs.
                    ready:
                      type: integer
                      minimum: 0
                      description: Runners that have checked the plan and wait for the start.
                    running:
                      type: integer
                      minimum: 0
                      description: Runners that are sending load or uploading their last results.
                    finished:
                      type: integer
                      minimum: 0
                      description: Runners that have ended and delivered all their results.
                    lost:
                      type: integer
                      minimum: 0
                      description: Runners that went away without delivering all their results.
                replacements:
                  description: How often a runner, by its number, was lost before the start and replaced.
                  type: object
                  additionalProperties:
                    type: integer
                saturation:
                  description: Whether the runners kept up. Absent during start-up.
                  type: object
                  required:
                    - saturated
                    - reason
                    - message
                    - runners
                  properties:
                    saturated:
                      type: boolean
                      description: Whether a runner has been short of CPU, so that times include its own delay.
                    reason:
                      type: string
                      description: The cause, in one CamelCase word.
                    message:
                      type: string
                      description: The cause and the remedy, for people.
                    replicasNeeded:
                      type: integer
                      minimum: 0
                      description: The least number of runners that would carry the same load. Only if saturated.
                    runners:
                      type: array
                      description: The load of the 20 busiest runners, busiest first.
                      items:
                        type: object
                        required:
                          - runner
                          - seconds
                          - cpu
                          - cpuLimit
                          - saturatedSeconds
                        properties:
                          runner:
                            type: integer
                            minimum: 0
                            description: Its number, from 0.
                          seconds:
                            type: number
                            minimum: 0
                            description: "The time that these figures cover: the load so far, without its start-up."
                          cpu:
                            type: number
                            minimum: 0
                            description: Cores used, on average.
                          cpuLimit:
                            type: number
                            minimum: 0
                            description: "Cores that it may use: its limit, or else those of the machine."
                          throttled:
                            type: number
                            minimum: 0
                            description: Share of the time in which it hit its CPU limit. Absent without a limit.
                          eventLoopUse:
                            type: number
                            minimum: 0
                            description: Share of the time in which the event loop was busy. Absent on JMeter.
                          eventLoopLag:
                            type: number
                            minimum: 0
                            description: Mean wait for the event loop in milliseconds. Absent on JMeter.
                          missedPacing:
                            type: number
                            minimum: 0
                            description: Share of paced requests that were late or unsent. Absent without pacing.
                          saturatedSeconds:
                            type: number
                            minimum: 0
                            description: For how long it was saturated.
                          cause:
                            description: What it lacked. Absent if it was never saturated.
                            type: string
                            enum:
                              - CpuThrottled
                              - CpuExhausted
                              - EventLoopBusy
                              - EventLoopLag
                          demand:
                            type: number
                            minimum: 0
                            description: While saturated, the load asked of it as a multiple of the load that it sent.
                liveProperties:
                  description: The live properties that the run has in force.
                  type: object
                  additionalProperties:
                    type: string
                warnings:
                  description: The first findings about the plan that do not stop it.
                  type: array
                  items:
                    type: string
                resultsUrl:
                  description: The merged JTL file of an ended run. Whoever has the link can read it.
                  type: string
                reportUrl:
                  description: The HTML report of an ended run. Whoever has the link can read it.
                  type: string
                planCommit:
                  description: The commit that all runners use, for a plan from Git.
                  type: string
                planDigest:
                  description: Digest of the files that the run copied from the source of the plan.
                  type: string
                conditions:
                  description: The phase in the form that `kubectl wait` and GitOps tools read.
                  x-kubernetes-list-type: map
                  x-kubernetes-list-map-keys:
                    - type
                  type: array
                  items:
                    type: object
                    required:
                      - type
                      - status
                      - reason
                      - message
                      - lastTransitionTime
                      - observedGeneration
                    properties:
                      type:
                        type: string
                        description: Ready, Reconciling or Stalled, as kstatus reads them; Complete, true at any ending; or Saturated.
                      status:
                        type: string
                        enum:
                          - "True"
                          - "False"
                          - Unknown
                        description: Whether the condition holds.
                      reason:
                        type: string
                        description: The cause, in one CamelCase word.
                      message:
                        type: string
                        description: The cause, for people.
                      lastTransitionTime:
                        type: string
                        format: date-time
                        description: When `status` last changed.
                      observedGeneration:
                        type: integer
                        description: The generation that the condition is about.
                observedGeneration:
                  description: The generation that this status is about; -1 at first.
                  type: integer
