import { SampleResult } from '../../../sample-result.ts';
import { type BadAddress, LOCAL_FILES } from '../request/address.ts';
import type { Request } from '../request/request.ts';
import type { HttpFailure } from './failure.ts';
import { ResponseHeaders } from './response-headers.ts';

/** The sample of one exchange, or of a chain of redirects. */
export class HttpResult extends SampleResult {
  /** Undefined when none could be made of the sampler's fields. */
  request: Request | undefined;
  /** The `Cookie` header that a Cookie Manager gave. */
  cookies = '';
  /** 0 when the exchange failed. */
  status = 0;
  headers = ResponseHeaders.none;

  /** For an answer that came from no server. */
  succeed(code: string, message: string): void {
    this.status = 200;
    this.success = true;
    this.responseCode = code;
    this.responseMessage = message;
  }

  fail({ exception, message }: HttpFailure): this {
    this.status = 0;
    this.success = false;
    this.responseCode = `Non HTTP response code: ${exception}`;
    this.responseMessage = `Non HTTP response message: ${message}`;
    this.dataType = 'text';
    this.responseText = `${exception}: ${message}\n`;
    return this;
  }

  /** Takes over all that describes the last exchange of a chain, and keeps its own times and sizes. */
  adoptOutcome(last: HttpResult): void {
    this.request = last.request;
    this.cookies = last.cookies;
    this.status = last.status;
    this.headers = last.headers;
    this.url = last.url;
    this.success = last.success;
    this.responseCode = last.responseCode;
    this.responseMessage = last.responseMessage;
    this.dataType = last.dataType;
    this.contentType = last.contentType;
    this.encoding = last.encoding;
    this.responseData = last.responseData;
  }

  protected override loadResponseHeaders(): string {
    return this.headers.text();
  }

  protected override loadRequestHeaders(): string {
    if (this.request?.address.origin === LOCAL_FILES) return '';
    const headers = this.request?.headers.filter(({ key }) => key !== 'cookie') ?? [];
    return headers.map(({ name, value }) => `${name}: ${value}\n`).join('');
  }

  protected override loadSamplerData(): string {
    if (this.request === undefined) return '';
    const { method, body } = this.request;
    const data = body === undefined ? '' : `\n${method} data:\n${body.bytes.toString()}\n`;
    const cookies = this.cookies === '' ? '\n[no cookies]\n' : `\nCookie Data:\n${this.cookies}\n`;
    return `${method} ${this.url}\n${data}${cookies}`;
  }
}

/** Where it cannot even make a URL, JMeter leaves the label out. */
export function unsentResult(label: string, { url, failure }: BadAddress): HttpResult {
  const result = new HttpResult(url === '' ? '' : label);
  result.url = url;
  result.start();
  result.end();
  return result.fail(failure);
}
