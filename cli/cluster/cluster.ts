import type { Command } from 'commander';
import { InputError, KubemeterError, messageOf, RunError } from '../../common/errors.ts';
import type { LoadTest, LoadTestRun } from '../../crds/load-test.ts';
import { KubeApi } from '../../operator/kube/api.ts';
import { ApiError, hasStatus } from '../../operator/kube/connection.ts';
import { type ClusterChoice, connectAsUser } from '../../operator/kube/kubeconfig.ts';
import type { Kind } from '../../operator/kube/objects.ts';
import { LOAD_TESTS, RUNS } from '../../operator/naming.ts';
import { newCommand } from '../program/command.ts';
import type { ProcessState } from '../program/process-state.ts';
import { printable } from '../terminal/text.ts';
import { parseTarget } from './target.ts';

export type Found = { loadTest: LoadTest; run?: undefined } | { loadTest?: undefined; run: LoadTestRun };

/** A parser with kubectl's flags for choosing a cluster. */
export function newClusterCommand(name: string, state: ProcessState): Command {
  return newCommand(name, state)
    .option('-n, --namespace <name>', "the namespace (default: the context's)")
    .option('--context <name>', 'the kubeconfig context (default: the current one)')
    .option('--kubeconfig <file>', 'the kubeconfig (default: $KUBECONFIG, or ~/.kube/config)');
}

/** One namespace of a cluster, with the user's own rights. */
export class Cluster {
  readonly api: KubeApi;
  readonly namespace: string;

  constructor(api: KubeApi, namespace: string) {
    this.api = api;
    this.namespace = namespace;
  }

  get<Item>(kind: Kind<Item>, name: string): Promise<Item | undefined> {
    return this.api.get(kind, { namespace: this.namespace, name });
  }

  /** A bare name is a LoadTest's if there is one, and else a run's. */
  async find(text: string): Promise<Found> {
    const { kind, name } = parseTarget(text);
    const loadTest = kind === 'LoadTestRun' ? undefined : await this.get(LOAD_TESTS, name);
    if (loadTest) return { loadTest };
    const run = kind === 'LoadTest' ? undefined : await this.get(RUNS, name);
    if (run) return { run };
    const list = `kubectl get ${kind === 'LoadTestRun' ? 'ltr' : 'lt'} --all-namespaces`;
    const fault = `there is no ${kind ?? 'LoadTest'} "${name}" in the namespace "${this.namespace}"`;
    throw new InputError('not-found', `${fault}. Look for it with "${list}", and give its namespace with -n.`);
  }

  async findLoadTest(text: string): Promise<LoadTest> {
    const { loadTest } = await this.find(text);
    if (loadTest) return loadTest;
    throw new InputError('not-a-load-test', `${text} is a run, which cannot be changed. Name its LoadTest.`);
  }
}

/** Lends the cluster that a parsed command chose, and puts what goes wrong on the way there in the user's terms. */
export async function withCluster<Result>(
  command: Command,
  { env }: ProcessState,
  use: (cluster: Cluster) => Promise<Result>,
): Promise<Result> {
  const { connection, namespace } = connectAsUser(command.opts<ClusterChoice>(), env);
  try {
    return await use(new Cluster(new KubeApi(connection), namespace));
  } catch (error) {
    throw explained(error, connection.server);
  } finally {
    connection.close();
  }
}

function explained(error: unknown, server: string): unknown {
  const said = printable(messageOf(error));
  const failure = (code: string, message: string): RunError => new RunError(code, message, { cause: error });
  if (hasStatus(error, 400, 422)) return new InputError('refused', `the cluster refused the change: ${said}`);
  if (hasStatus(error, 401))
    return failure('unauthorized', `${server} does not accept your credentials. Log in again.`);
  if (hasStatus(error, 403)) {
    return failure('forbidden', `${said}. Ask for the "view" role in this namespace to read, or "edit" to change.`);
  }
  if (error instanceof ApiError) return failure('cluster-error', `${server} answered ${error.status}: ${said}`);
  if (error instanceof KubemeterError || !(error instanceof Error && 'code' in error)) return error;
  return failure('cluster-unreachable', `no answer from ${server}: ${said || error.code}. Check --context.`);
}
