import { now } from '../../clock.ts';
import type { ElementContext } from '../../compile/element-context.ts';
import type { PlanContext } from '../../compile/plan-context.ts';
import type { Scope } from '../../compile/scope.ts';
import type { Sampler, SamplerDefinition } from '../../element.ts';
import { derive, type Evaluator } from '../../expression/template.ts';
import { parseInteger } from '../../java-numbers.ts';
import type { User } from '../../run/user.ts';
import { SampleResult } from '../../sample-result.ts';
import { MAX_ORIGINS } from '../http/transport/user-connections.ts';
import { type TcpClient, tcpClients } from './clients.ts';
import { type SocketOptions, TcpConnection } from './connection.ts';
import { TcpFailure } from './failure.ts';
import { settingsFrom, TcpFields, type TcpSettings } from './fields.ts';
import { readResponse } from './response.ts';
import { statusReader } from './status.ts';

/** All of a user's TCP Samplers share one connection for each host and port. */
class OpenConnections {
  readonly #slot: number;

  constructor(plan: PlanContext) {
    this.#slot = plan.nextUserSlot();
  }

  of(user: User): Map<string, TcpConnection> {
    user.slots[this.#slot] ??= new Map();
    return user.slots[this.#slot] as Map<string, TcpConnection>;
  }
}

function replace(open: Map<string, TcpConnection>, key: string, connection: TcpConnection): void {
  open.get(key)?.close();
  open.set(key, connection);
  for (const [oldKey, oldest] of open) {
    if (open.size <= MAX_ORIGINS) break;
    oldest.close();
    open.delete(oldKey);
  }
}

function clientSetting(context: ElementContext, settings: TcpSettings): Evaluator<TcpClient | undefined> {
  const { properties } = context.plan;
  const clients = tcpClients(properties);
  const className = settings('classname', properties.get('tcp.handler') ?? 'TCPClientImpl');
  context.checkAhead(className, (name) => {
    if (!clients.has(name)) context.unsupported(`The TCP client class "${name}"`);
  });
  return derive(className, (name) => clients.get(name));
}

function socketSettings(settings: TcpSettings): Evaluator<SocketOptions> {
  return (user) => ({
    connectTimeout: parseInteger(settings('ctimeout')(user)) ?? 0,
    readTimeout: parseInteger(settings('timeout')(user)) ?? 0,
    noDelay: settings('nodelay')(user).toLowerCase() === 'true',
    resetOnClose: parseInteger(settings('soLinger')(user)) === 0,
  });
}

function checkPort(port: number, result: SampleResult): void {
  if (port >= 0 && port <= 65_535) return;
  result.dataType = 'text';
  throw new TcpFailure(`java.lang.IllegalArgumentException: port out of range:${port}`);
}

function compile(context: ElementContext, scope: Scope): Sampler {
  const settings = settingsFrom([new TcpFields(context), ...scope.configsOf(TcpFields)]);
  const label = settings('name');
  const server = settings('server');
  const request = settings('request');
  const port = derive(settings('port'), (text) => parseInteger(text) ?? 0);
  const endByte = derive(settings('EolByte'), parseInteger);
  const reuse = derive(settings('reUseConnection', 'true'), (text) => text.toLowerCase() === 'true');
  const close = derive(settings('closeConnection'), (text) => text.toLowerCase() === 'true');
  const clientOf = clientSetting(context, settings);
  const socketOptions = socketSettings(settings);
  const readStatus = statusReader(context);
  const connections = context.plan.shared(OpenConnections);
  context.onUserEnd((user) => {
    for (const connection of connections.of(user).values()) connection.close();
  });

  async function exchange(user: User, connection: TcpConnection, result: SampleResult): Promise<void> {
    const client = clientOf(user);
    if (client === undefined) throw new TcpFailure('Protocol handler not found');
    result.dataType = 'text';
    result.encoding = client.charsetName;
    result.samplerData = request(user);
    connection.write(client.encode(result.samplerData));
    await readResponse(client, connection, endByte(user) ?? client.endByte, result);
  }

  return async (user) => {
    const result = new SampleResult(label(user));
    const [host, portNumber, reusing] = [server(user), port(user), reuse(user)];
    const key = `${host}#${portNumber}`;
    const open = connections.of(user);
    const kept = reusing ? open.get(key) : undefined;
    const connection = kept ?? new TcpConnection(socketOptions(user));
    user.abortSample = () => connection.close();
    let keep = false;
    result.start();
    try {
      checkPort(portNumber, result);
      if (kept === undefined) {
        replace(open, key, connection);
        await connection.open(host, portNumber).finally(() => {
          result.connectTime = now() - result.startTime;
        });
      }
      await exchange(user, connection, result);
      result.success = true;
      result.responseCode = '200';
      result.responseMessage = 'OK';
      readStatus?.(result);
      keep = reusing && !close(user);
    } catch (error) {
      if (!(error instanceof TcpFailure)) throw error;
      result.success = false;
      result.responseCode = '500';
      result.responseMessage = error.message;
    } finally {
      user.abortSample = undefined;
    }
    result.end();
    if (!keep) {
      connection.close();
      open.delete(key);
    }
    return result;
  };
}

export const tcpSampler: SamplerDefinition = {
  kind: 'sampler',
  title: 'TCP Sampler',
  tags: ['TCPSampler'],
  differences: [
    "Only JMeter's own three client classes are available.",
    'An SO_LINGER above 0 does not make closing wait.',
  ],
  compile,
};
