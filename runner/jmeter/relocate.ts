import { existsSync, mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { writtenPath } from '../engine/data-files/foreign-paths.ts';
import { FileLocator } from '../engine/data-files/locator.ts';
import type { PlanRequest } from '../engine-contract.ts';
import { FILE_PROPERTY, type PlanNeeds } from './plan-needs.ts';

/** In the JVM's folder. */
export const LOCATE_FILE = 'locate.groovy';
const INCLUDE_PREFIX = 'includecontroller.prefix';

/** Leads JMeter to the files that the native engine would read. */
export class Relocation {
  readonly #request: PlanRequest;
  readonly #folder: string;
  readonly #locator: FileLocator;

  constructor(request: PlanRequest, folder: string, reported: readonly string[]) {
    this.#request = request;
    this.#folder = folder;
    this.#locator = new FileLocator(request);
    for (const message of reported) this.#locator.neverRemark(message);
  }

  /** For the files that JMeter reads before a script can step in. */
  adaptProperties({ included }: PlanNeeds): void {
    const { file, properties } = this.#request;
    for (const [property, name] of properties) {
      if (FILE_PROPERTY.test(property) && name.trim() !== '' && !existsSync(name)) {
        properties.set(property, this.#toRead(name.trim()) ?? name);
      }
    }
    const prefix = properties.get(INCLUDE_PREFIX) ?? '';
    const isInPlace = (name: string): boolean =>
      existsSync((prefix + name).trim()) ||
      (!(prefix + name).startsWith('/') && existsSync(resolve(dirname(file), name)));
    if (![...included.keys()].every(isInPlace)) properties.set(INCLUDE_PREFIX, this.#linkIncludes(included));
  }

  /** Answers the locate script's question; with nothing if the name is as good as any. */
  answer(question: string): void {
    const [purpose, encoded = ''] = question.split(' ');
    const name = Buffer.from(encoded, 'base64').toString().trim();
    const answer = join(this.#folder, `${LOCATE_FILE}.answer`);
    let path: string | undefined;
    try {
      path = purpose === 'write' ? this.#locator.placeToWrite(name) : this.#toRead(name);
    } catch {
      // JMeter meets the same fault, and names it.
    }
    writeFileSync(`${answer}.part`, path ?? '');
    renameSync(`${answer}.part`, answer);
  }

  #toRead(name: string): string | undefined {
    if (existsSync(writtenPath(name))) return resolve(writtenPath(name));
    const { path, finding } = this.#locator.find(name);
    if (finding) this.#locator.remark(finding.message);
    return existsSync(path) ? path : undefined;
  }

  /** Gives a prefix below which each included path, as it is written, is a link to its file. */
  #linkIncludes(included: PlanNeeds['included']): string {
    const climbs = [...included.keys()].reduce((most, name) => Math.max(most, name.split('..').length), 0);
    const prefix = `${this.#folder}/${'includes/'.repeat(climbs)}`;
    for (const [name, file] of included) {
      const link = (prefix + name).trim();
      mkdirSync(dirname(link), { recursive: true });
      if (!existsSync(link)) symlinkSync(file, link);
    }
    return prefix;
  }
}
