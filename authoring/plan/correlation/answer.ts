import { charsetNamed, UTF_8 } from '../../../common/charsets.ts';
import { isJsonFault } from '../../../runner/engine/elements/json-reading.ts';
import { attributeOf } from '../../../runner/java/html/document.ts';
import { jsoupSelector, sharedHtml } from '../../../runner/java/html/selector.ts';
import { parseJson } from '../../../runner/java/json/parse.ts';
import { jsonPath } from '../../../runner/java/json/path/parser.ts';
import { variableText } from '../../../runner/java/json/print.ts';
import type { Json } from '../../../runner/java/json/value.ts';
import { oroPattern } from '../../../runner/java/regex/pattern.ts';
import { type Exchange, headerValue } from '../../exchange.ts';
import type { Query } from '../step.ts';

const TEXT_TYPE = /^$|^text\/|json|xml|javascript|urlencoded/i;

/** A recorded response as an extractor would see it. */
export class Answer {
  readonly exchange: Exchange;
  readonly type: string;
  readonly body: string;
  readonly headers: string;
  readonly json: Json | undefined;

  constructor(exchange: Exchange) {
    const { status, headers = [], body } = exchange.response ?? {};
    this.exchange = exchange;
    this.type = headerValue(headers, 'content-type');
    const charset = charsetNamed(/charset=["']?([^"';\s]+)/i.exec(this.type)?.[1] ?? 'UTF-8') ?? UTF_8;
    this.body = body && TEXT_TYPE.test(this.type) ? charset.decode(body) : '';
    this.headers = `HTTP/1.1 ${status}\n${headers.map(([name, value]) => `${name}: ${value}\n`).join('')}`;
    this.json = jsonOf(this.body);
  }

  /** Runs the query with the engine's own code. */
  matches(query: Query): string[] {
    if (query.kind === 'regex') {
      const text = query.inHeaders ? this.headers : this.body;
      return oroPattern(query.pattern)
        .findAll(text, Number.POSITIVE_INFINITY)
        .map((match) => match[1] ?? '');
    }
    if (query.kind === 'css') {
      return jsoupSelector(query.selector)(sharedHtml(this.body)).map((each) => attributeOf(each, query.attribute));
    }
    const values = this.json === undefined ? [] : (jsonPath(query.path).select(this.json) ?? []);
    return values.map((value) => (value === null ? '' : variableText(value)));
  }
}

function jsonOf(text: string): Json | undefined {
  try {
    return /^\s*[{[]/.test(text) ? parseJson(text) : undefined;
  } catch (error) {
    if (isJsonFault(error) || error instanceof RangeError) return undefined;
    throw error;
  }
}
