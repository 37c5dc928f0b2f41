import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from '../../common/log.ts';
import { hasEnded } from '../../crds/status.ts';
import type { ResultStore } from '../../results/stores/store.ts';
import type { Coordinator } from '../coordinator/coordinator.ts';
import type { ClusterView } from '../reconcile/cluster-view.ts';
import type { RunnerTls } from '../run/runner-settings.ts';
import { mountedCertificate } from './mounted-certificate.ts';
import { ownCertificate } from './own-certificate.ts';
import { ServedCertificate } from './served-certificate.ts';

const RENEWAL_CHECK_MS = 10_000;

export interface TlsOptions {
  /** Where runners dial. */
  url: string;
  port: number;
  /** Has tls.crt, tls.key and ca.crt. Without it, the operator makes its own. */
  folder?: string | undefined;
}

interface Parts {
  coordinator: Coordinator;
  store: ResultStore;
  view: ClusterView;
  log: Log;
}

/** Opens the coordinator's TLS port, and keeps its certificate current until the signal aborts. */
export async function serveTls(
  { url, port, folder }: TlsOptions,
  parts: Parts,
  signal: AbortSignal,
): Promise<RunnerTls> {
  const { coordinator, store, view, log } = parts;
  const { hostname } = new URL(url);
  const certificate = await ServedCertificate.open({
    source: folder === undefined ? ownCertificate(store, hostname) : mountedCertificate(folder),
    hostname,
    hasRunsFrom: (instant) =>
      !view.isFilled ||
      view.runs
        .all()
        .some((run) => !hasEnded(run.status?.phase) && Date.parse(run.metadata.creationTimestamp) <= instant),
    log,
  });
  await coordinator.listenWithTls(certificate.current, port);
  void (async (): Promise<void> => {
    while (await sleep(RENEWAL_CHECK_MS, true, { signal, ref: false }).catch(() => false)) {
      if (await certificate.renew()) coordinator.useCertificate(certificate.current);
    }
  })();
  return { url, trust: () => certificate.trust };
}
