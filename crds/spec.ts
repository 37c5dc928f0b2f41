import * as z from 'zod';
import { DISTRIBUTIONS } from './distributions.ts';
import { durationSchema } from './duration.ts';
import { ENGINE_CHOICES } from './engines.ts';
import { fileInSource, objectName } from './name-schemas.ts';
import { planSchema } from './plan-source.ts';
import { matching, withRule } from './rule.ts';
import { runControlFields } from './run-control.ts';
import { withFigureHint } from './threshold-hints.ts';
import { THRESHOLD_PATTERN } from './threshold-pattern.ts';

// A default is never changed once released: a run's identity leaves out the values that equal theirs.

const referenceSchema = z.strictObject({
  name: objectName.describe('Its name, in the same namespace.'),
  optional: z.boolean().optional().describe('Whether the run may start without it.'),
});

const propertiesFromSchema = withRule(
  z.strictObject({
    secretRef: referenceSchema.optional().describe('A Secret. The kubelet mounts it; the operator cannot read it.'),
    configMapRef: referenceSchema.optional().describe('A ConfigMap.'),
  }),
  {
    cel: 'has(self.secretRef) != has(self.configMapRef)',
    holds: ({ secretRef, configMapRef }) => (secretRef === undefined) !== (configMapRef === undefined),
    message: 'needs exactly one of secretRef and configMapRef',
  },
);

export const MAX_REPLICAS = 1000;
export const MAX_THRESHOLDS = 100;
export const DEFAULT_GRACE_PERIOD = '30s';

const THRESHOLD_FORM =
  'must be a threshold such as "p95 < 300ms", "errorRate < 1%", "throughput >= 100" or "p99 < baseline + 10%"';

const thresholdSchema = z.strictObject({
  expect: matching(
    z.string().max(100),
    new RegExp(THRESHOLD_PATTERN),
    THRESHOLD_FORM,
    withFigureHint(THRESHOLD_FORM),
  ).describe('What must hold for the merged results, such as `p95 < 300ms` or `p99 < baseline + 10%`.'),
  label: z.string().min(1).max(1000).optional().describe('A sampler or transaction. The whole run when left out.'),
  abortOnFail: z.boolean().optional().describe('Stops the run, as Failed, once the live figures miss the threshold.'),
  gracePeriod: durationSchema
    .optional()
    .describe(
      `How long after the first sample \`abortOnFail\` begins to apply. ${DEFAULT_GRACE_PERIOD} when left out.`,
    ),
});

const propertyValues = z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]));
const stringMap = z.record(z.string(), z.string());

export const podTemplateSchema = z.strictObject({
  metadata: z
    .strictObject({
      labels: stringMap.optional().describe('Labels for each runner pod.'),
      annotations: stringMap.optional().describe('Annotations for each runner pod.'),
    })
    .optional()
    .describe('Metadata for each runner pod.'),
  spec: z
    .record(z.string(), z.unknown())
    .optional()
    .describe('Part of a pod spec. Containers, volumes and environment variables merge by name.'),
});
export type PodTemplate = z.infer<typeof podTemplateSchema>;

export const loadTestSpecSchema = z.strictObject({
  plan: planSchema.describe('Where the JMeter plan and its files come from.'),
  replicas: z.number().int().min(1).max(MAX_REPLICAS).default(1).describe('Number of runners.'),
  distribution: z
    .enum(DISTRIBUTIONS)
    .default('Replicate')
    .describe('`Replicate`: each runner runs the whole plan. `Split`: its users and rates are totals.'),
  splitFiles: z
    .array(fileInSource)
    .max(50)
    .optional()
    .describe('Data files from the source of the plan. Each row goes to one runner, and a header to all.'),
  properties: propertyValues
    .optional()
    .describe(
      'JMeter properties, as with `-J`. Each is a string, number or boolean. Only `liveProperties` outrank them.',
    ),
  liveProperties: propertyValues
    .optional()
    .describe('Properties that outrank all others. An edit reaches the run in progress, and never starts one.'),
  propertyFiles: z
    .array(fileInSource)
    .max(50)
    .optional()
    .describe('Property files from the source of the plan, as with `-q`. Later ones outrank earlier ones.'),
  propertiesFrom: z
    .array(propertiesFromSchema)
    .max(50)
    .optional()
    .describe('Secrets and ConfigMaps whose keys become properties. They outrank `propertyFiles`.'),
  thresholds: z
    .array(thresholdSchema)
    .max(MAX_THRESHOLDS)
    .optional()
    .describe('The run passes if all of them hold. With none, it fails only if every sample failed.'),
  baseline: z
    .strictObject({ run: objectName.describe('An ended LoadTestRun in the same namespace. It is never pruned.') })
    .optional()
    .describe('Pins the run that `baseline` in a threshold stands for. When left out, that is the last passed run.'),
  engine: z
    .enum(ENGINE_CHOICES)
    .default('Auto')
    .describe('`Native`, `JMeter`, or `Auto`: the native engine, unless an element of the plan needs JMeter.'),
  timeout: durationSchema
    .optional()
    .describe('Longest time that the load may last, such as `1h30m`. A run that exceeds it is stopped and Errored.'),
  startTimeout: durationSchema.default('5m').describe('Longest wait for the plan and for all runners to be ready.'),
  ...runControlFields,
  podTemplate: podTemplateSchema.optional().describe('Merged over each runner pod, whose container is named `runner`.'),
});
export type LoadTestSpec = z.infer<typeof loadTestSpecSchema>;

/** `spec.properties` as JMeter sees them. */
export function propertyTexts({ properties = {} }: Pick<LoadTestSpec, 'properties'>): Record<string, string> {
  return Object.fromEntries(Object.entries(properties).map(([name, value]) => [name, String(value)]));
}
