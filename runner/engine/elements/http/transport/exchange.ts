import { now } from '../../../clock.ts';
import type { Request } from '../request/request.ts';
import { HttpFailure } from '../response/failure.ts';
import { HttpResult } from '../response/http-result.ts';
import { ResponseHeaders } from '../response/response-headers.ts';
import { contentTypeOf } from './content-type.ts';
import { ResponseBody } from './response-body.ts';
import type { ResponseSink } from './response-parser.ts';
import type { Refusal } from './tunnel.ts';

/** One request and its response, measured into a sample. */
export class Exchange implements ResponseSink {
  readonly request: Request;
  readonly head: string;
  readonly result = new HttpResult('');
  readonly #bytesWanted: number;
  readonly #resolve: (result: HttpResult) => void;
  #body: ResponseBody | undefined;

  constructor(request: Request, cookies: string, bytesWanted: number, resolve: (result: HttpResult) => void) {
    this.request = request;
    this.head = request.head(cookies);
    this.#bytesWanted = bytesWanted;
    this.#resolve = resolve;
    this.result.request = request;
    this.result.cookies = cookies;
    this.result.url = request.address.url;
  }

  /** The clock starts with the first act on the network, so a wait for the event loop is not put down to the server. */
  begin(time: number): void {
    this.result.startTime ||= time;
  }

  onDialled(): void {
    this.result.connectTime = now() - this.result.startTime;
  }

  onHead(headers: ResponseHeaders, length: number): void {
    const { result } = this;
    const type = contentTypeOf(headers.last('content-type'));
    const bytesWanted = this.request.options.needsBodyOf?.(type.text) ? Number.POSITIVE_INFINITY : this.#bytesWanted;
    this.#body?.release();
    this.#body = new ResponseBody(headers.last('content-encoding'), bytesWanted, length);
    headers.decoded = this.#body.packing !== undefined;
    result.headers = headers;
    result.status = headers.status;
    result.success = headers.status < 400;
    result.responseCode = String(headers.status);
    result.responseMessage = headers.reason;
    result.contentType = type.text;
    result.dataType = type.dataType;
    result.encoding = type.encoding;
  }

  onBody(bytes: Buffer, start: number, end: number): HttpFailure | undefined {
    return this.#body?.add(bytes, start, end);
  }

  /** `received` counts all bytes that came for it. */
  complete(time: number, received: number): void {
    const { result } = this;
    const data = this.#body?.finish();
    this.#body?.release();
    if (data instanceof HttpFailure) {
      this.fail(data);
      return;
    }
    if (data !== undefined) result.responseData = data;
    result.endTime = time;
    result.headersSize = result.headers.size;
    result.bodySize = received - result.headersSize;
    result.sentBytes = this.head.length + this.request.bodySize;
    this.#resolve(result);
  }

  /** The proxy opened no tunnel, so the sample is that of the CONNECT request. */
  onRefusal({ headers, body, size, sentHeaders, sentBytes }: Refusal): void {
    const { result } = this;
    const time = now();
    this.onHead(headers, 0);
    this.onBody(body, 0, body.length);
    // Whoever waits for the sample goes on only after this method has returned.
    this.complete(time, size);
    result.latency = time - result.startTime;
    result.success = false;
    result.sentBytes = sentBytes;
    result.requestHeaders = sentHeaders.map(({ name, value }) => `${name}: ${value}\n`).join('');
  }

  fail(failure: HttpFailure): void {
    const { result } = this;
    this.#body?.release();
    result.end();
    this.begin(result.endTime);
    result.headers = ResponseHeaders.none;
    this.#resolve(result.fail(failure));
  }
}
