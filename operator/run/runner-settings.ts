import type { PodTemplate } from '../../crds/spec.ts';
import type { Caps } from './caps.ts';

export interface RunnerTls {
  url: string;
  /** The PEM certificates that a runner made now is to trust. */
  trust(): string;
}

export interface RunnerSettings {
  /** Where results are downloaded, and where runners dial unless there is `tls`. */
  operatorUrl: string;
  tls?: RunnerTls | undefined;
  caps?: Caps | undefined;
  image: string;
  jmeterImage?: string | undefined;
  patienceMs?: number;
  spoolBytes?: number;
  /** The administrator's, lowest precedence first. A run's own template outranks them. */
  podTemplates: readonly PodTemplate[];
}
