import * as z from 'zod';
import { InputError, messageOf } from '../common/errors.ts';
import { DISTRIBUTIONS } from '../crds/distributions.ts';
import { ENGINE_CHOICES } from '../crds/engines.ts';
import { gitSourceSchema, urlSourceSchema } from '../crds/plan-source.ts';

/** The one environment variable that `kubemeter runner` reads. It holds a `RunnerLaunch` as JSON, and no secret. */
export const LAUNCH_VARIABLE = 'KUBEMETER_LAUNCH';

export const DEFAULT_PATIENCE_MS = 300_000;
export const DEFAULT_SPOOL_BYTES = 512 * 1024 * 1024;

const propertySourceSchema = z.object({
  /**
   * `properties`: a Java properties file. `json`: a file with one object of strings.
   * `folder`: a file for each property, as the kubelet mounts a Secret or ConfigMap; names starting `..` are skipped.
   */
  format: z.enum(['properties', 'json', 'folder']),
  /** A relative path resolves against `planFolder`. */
  path: z.string(),
  /** Whether the path may be missing. */
  optional: z.boolean().optional(),
});
export type PropertySource = z.infer<typeof propertySourceSchema>;

const sourceLaunchSchema = z.object({
  /** Either takes the place of `planFolder`. */
  git: gitSourceSchema.optional(),
  url: urlSourceSchema.optional(),
  /** Has a file for each key of their Secret. */
  credentialsFolder: z.string().optional(),
  /** Whether each `NAME.gz` in `planFolder` also stands for `NAME`. */
  unpackGzip: z.boolean().optional(),
  /** Takes what is fetched or unpacked. */
  workFolder: z.string(),
});
export type SourceLaunch = z.infer<typeof sourceLaunchSchema>;

const runnerLaunchSchema = z.object({
  operatorUrl: z.string(),
  /** The PEM certificates to trust for an https `operatorUrl`. */
  operatorCa: z.string().optional(),
  /** The run's id in routes. */
  run: z.string(),
  /** The run's name as users know it, for the property `kubemeter.run`, logs and metrics. */
  runName: z.string(),
  /** For metrics, as is `loadTest`. */
  namespace: z.string().optional(),
  loadTest: z.string().optional(),
  /** From 0. */
  runner: z.number().int().min(0),
  /** How often this runner has been replaced. 0 when absent. */
  attempt: z.number().int().min(0).optional(),
  replicas: z.number().int().min(1),
  /** `Replicate` when absent. */
  distribution: z.enum(DISTRIBUTIONS).optional(),
  /** Relative to `planFolder`. */
  splitFiles: z.array(z.string()).optional(),
  /** Read before each request, because the kubelet rotates it. */
  tokenFile: z.string(),
  planFolder: z.string(),
  /** Relative to `planFolder`. Absent when the folder holds exactly one `.jmx`. */
  planPath: z.string().optional(),
  /** The top of a source that is ready for use, if that is not `planFolder`. */
  sourceFolder: z.string().optional(),
  /** Absent when `planFolder` is ready for use. */
  source: sourceLaunchSchema.optional(),
  /** Lowest precedence first. The runner itself puts `user.properties` of the plan's folder below them. */
  propertySources: z.array(propertySourceSchema),
  /** The Secrets, whose values the runner masks in all that it gives out. */
  secretSources: z.array(propertySourceSchema).optional(),
  /** `Auto` when absent. */
  engine: z.enum(ENGINE_CHOICES).optional(),
  /** The thresholds on corrected times, which not every engine measures. */
  correctedThresholds: z.array(z.string()).optional(),
  /** What a pod does when it needs JMeter and has none. Absent for a local runner. */
  withoutJMeter: z.enum(['askForReplacement', 'refuse']).optional(),
  /** The plan's source can have no `lib` folder, so the jars in `planFolder` itself count. */
  jarsLieBeside: z.boolean().optional(),
  /** Holds segments until they are acknowledged. */
  spoolFolder: z.string(),
  /** The load stops once the spool holds this much. */
  spoolBytes: z.number().positive().optional(),
  /** Takes the engine's own files. `spoolFolder` when absent. */
  workFolder: z.string().optional(),
  /** How long load goes on without an operator, which is also how long nobody could stop it. */
  patienceMs: z.number().positive().optional(),
  /** Absent for no `/metrics`. */
  metricsPort: z.number().int().min(0).max(65535).optional(),
});
export type RunnerLaunch = z.infer<typeof runnerLaunchSchema>;

export function workFolderOf({ workFolder, spoolFolder }: Pick<RunnerLaunch, 'workFolder' | 'spoolFolder'>): string {
  return workFolder ?? spoolFolder;
}

export function launchEnvironment(launch: RunnerLaunch): Record<string, string> {
  return { [LAUNCH_VARIABLE]: JSON.stringify(launch) };
}

export function readLaunch(environment: Record<string, string | undefined>): RunnerLaunch {
  const text = environment[LAUNCH_VARIABLE];
  if (text === undefined) {
    const remedy = 'The operator starts runners; to run a plan yourself, use "kubemeter run"';
    throw new InputError('launch-missing', `${LAUNCH_VARIABLE} is not set. ${remedy}`);
  }
  try {
    return runnerLaunchSchema.parse(JSON.parse(text));
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error);
    const remedy = 'Use a runner image of the same version as the operator';
    throw new InputError('launch-invalid', `${LAUNCH_VARIABLE} cannot be read: ${cause}. ${remedy}`);
  }
}
