import { UTF_8 } from '../../../../../common/charsets.ts';
import type { PlanContext } from '../../../compile/plan-context.ts';
import type { Sampler } from '../../../element.ts';
import { constantTemplate } from '../../../expression/template.ts';
import type { User } from '../../../run/user.ts';
import { DEFAULT_PART_TYPE, type FieldName, type HttpFields, type ParameterRow } from '../fields.ts';
import { fixedRow, HeaderManager, type HeaderRows, mergeHeaders } from '../header-manager.ts';
import { HttpFailure } from '../response/failure.ts';
import type { BadAddress } from './address.ts';
import { compileRequest } from './compile-request.ts';
import { compileContent, QUERY_METHODS } from './content.ts';
import type { Request } from './request.ts';
import { formDecode } from './url-encoding.ts';

/** What an HTTP sampler makes its requests of. */
export interface RequestSource {
  readonly plan: PlanContext;
  readonly fields: HttpFields;
  readonly headerManagers: readonly HeaderManager[];
}

const sources = new WeakMap<Sampler, RequestSource>();

function decoded(text: string): string {
  const plain = formDecode(text, UTF_8);
  return plain instanceof HttpFailure ? text : plain;
}

/**
 * The parts of the request that a user is about to send, for pre-processors to edit. Edits last for one sample, and
 * what is not edited is still evaluated only when the request is sent.
 */
export class RequestDraft {
  fields: HttpFields;
  readonly #source: RequestSource;
  readonly #user: User;
  #headers: HeaderRows | undefined;

  private constructor(source: RequestSource, user: User) {
    this.fields = source.fields;
    this.#source = source;
    this.#user = user;
  }

  static offer(sampler: Sampler, source: RequestSource): Sampler {
    sources.set(sampler, source);
    return sampler;
  }

  /** Undefined when the user's sampler in hand is not an HTTP Request. */
  static of(user: User): RequestDraft | undefined {
    const source = user.currentSampler && sources.get(user.currentSampler.sample);
    if (source === undefined) return undefined;
    user.samplerEdits ??= new RequestDraft(source, user);
    return user.samplerEdits as RequestDraft;
  }

  /** Those of the Header Managers, as a list to edit in place. JMeter merges several anew for each sample. */
  get headers(): HeaderRows {
    const [only, second] = this.#source.headerManagers;
    if (this.#headers === undefined && only !== undefined && second === undefined) return only.editableRows(this.#user);
    this.#headers ??= mergeHeaders(this.#managers)(this.#user).map(fixedRow);
    return this.#headers;
  }

  /** Adds the headers whose names are not there yet. */
  addHeaders(rows: HeaderRows): void {
    const managers = this.#managers;
    this.#headers =
      managers.length === 0 ? rows : mergeHeaders([...managers, new HeaderManager(rows)])(this.#user).map(fixedRow);
  }

  get #managers(): HeaderManager[] {
    if (this.#headers !== undefined) return [new HeaderManager(this.#headers)];
    return this.#source.headerManagers.map((manager) => manager.asSeenBy(this.#user));
  }

  get(name: FieldName): string {
    return this.fields.get(name)(this.#user);
  }

  set(name: FieldName, text: string): void {
    this.fields = this.fields.withField(name, constantTemplate(text));
  }

  /** As in JMeter, a query in the path becomes parameters where the method sends those as a query. */
  setPath(path: string): void {
    const mark = /^https?:\/\//.test(path) || !QUERY_METHODS.has(this.get('method')) ? -1 : path.indexOf('?');
    this.set('path', mark < 0 ? path : path.slice(0, mark));
    if (mark < 0) return;
    for (const pair of path.slice(mark + 1).split('&')) {
      const [, name = '', separator = '', value = ''] = /^([^=]*)(=?)(.*)$/s.exec(pair) ?? [];
      if (name !== '') this.addParameter(decoded(name), decoded(value), true, separator);
    }
  }

  addParameter(name: string, value: string, encode: boolean, separator = '='): void {
    const texts = { name: constantTemplate(name), value: constantTemplate(value) };
    const row: ParameterRow = { ...texts, contentType: constantTemplate(DEFAULT_PART_TYPE), encode, separator };
    this.fields = this.fields.withParameters([...this.fields.parameters, row]);
  }

  removeParameter(name: string): void {
    this.fields = this.fields.withParameters(this.fields.parameters.filter((row) => row.name(this.#user) !== name));
  }

  /** The parameters as a query, whatever the method. */
  queryString(): string {
    return compileContent(this.#source.plan, this.fields.withField('method', constantTemplate('GET')))(this.#user)
      .query;
  }

  toRequest(): Request | BadAddress {
    return compileRequest(this.#source.plan, this.fields, this.#managers)(this.#user);
  }
}
