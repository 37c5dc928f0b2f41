import { createWriteStream } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { messageOf, RunError } from '../../common/errors.ts';
import { type Connection, hasStatus } from '../../operator/kube/connection.ts';
import { FILE_LIST, fileListSchema } from '../../protocol/file-list.ts';
import { printable } from '../terminal/text.ts';

const SILENCE_MS = 60_000;

/** A run's files, read through the API server's proxy to the operator's Service. */
export class RemoteFiles {
  readonly #connection: Connection;
  readonly #signal: AbortSignal;
  readonly #service: string;
  readonly #namespace: string;
  readonly #path: string;

  constructor(connection: Connection, resultsUrl: string, signal: AbortSignal) {
    const { hostname, port, pathname } = new URL('.', resultsUrl);
    const [service = '', namespace = '', domain] = hostname.split('.');
    if (domain !== 'svc') {
      const message = `the operator's address is no Service of the cluster. Download the files from ${resultsUrl}`;
      throw new RunError('results-elsewhere', printable(message));
    }
    this.#connection = connection;
    this.#signal = signal;
    this.#service = service;
    this.#namespace = namespace;
    this.#path = `/api/v1/namespaces/${namespace}/services/${service}:${port || 80}/proxy${pathname}`;
  }

  /** Saves each file, and gives their names. One that is also offered gzipped travels so, and is saved unpacked. */
  async saveAll(pathOf: (name: string) => string): Promise<string[]> {
    const offered = fileListSchema.safeParse(await json(await this.#open(FILE_LIST))).data?.files;
    if (offered === undefined) {
      const remedy = "Use the kubemeter of the operator's version";
      throw new RunError('results-unlisted', `the run's ${FILE_LIST} is not a list of plain file names. ${remedy}.`);
    }
    const names = offered.filter((name) => !offered.some((other) => name === `${other}.gz`));
    for (const name of names) {
      const isPacked = offered.includes(`${name}.gz`);
      const response = await this.#open(isPacked ? `${name}.gz` : name);
      response.setTimeout(SILENCE_MS, () => response.destroy(new Error('the cluster has gone silent')));
      try {
        await pipeline([response, ...(isPacked ? [createGunzip()] : []), createWriteStream(pathOf(name))]);
      } catch (error) {
        throw new RunError('download-failed', `${name} was not saved: ${messageOf(error)}. Try again.`);
      }
    }
    return names;
  }

  async #open(name: string): Promise<IncomingMessage> {
    try {
      return await this.#connection.open({ path: this.#path + name }, this.#signal);
    } catch (error) {
      const operator = `the operator's Service ${this.#namespace}/${this.#service}`;
      if (hasStatus(error, 403)) {
        const grant = `kubectl create rolebinding NAME -n ${this.#namespace} --role ${this.#service}-results --user USER`;
        const remedy = `An administrator can add you to the chart's resultReaders, or run:\n  ${grant}`;
        throw new RunError('forbidden', `you may not reach ${operator}: ${printable(error.message)}. ${remedy}`);
      }
      if (hasStatus(error, 404)) {
        const cause = 'A store that is not persistent loses its files when the operator restarts';
        throw new RunError('results-gone', `${operator} does not have this run's ${name}. ${cause}.`);
      }
      if (!hasStatus(error, 502, 503, 504)) throw error;
      const remedy =
        'Check that the operator runs, and that the API server may reach its port (networkPolicy.resultsFrom)';
      throw new RunError(
        'operator-unreachable',
        `${operator} does not answer: ${printable(error.message)}. ${remedy}.`,
      );
    }
  }
}
