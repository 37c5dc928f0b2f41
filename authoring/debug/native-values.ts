import { HttpResult } from '../../runner/engine/elements/http/response/http-result.ts';
import type { SampleResult } from '../../runner/engine/sample-result.ts';
import { Variables } from '../../runner/engine/variables.ts';
import { textOf } from '../../runner/script/runtime/convert.ts';
import type { Value } from '../../runner/script/runtime/value.ts';
import type { TracedSample } from './events.ts';

type OnWrite = (name: string, value: string | null) => void;

/** A script's own class would run the script's `toString`, and that may fail. */
function shown(value: unknown): string {
  try {
    return textOf((value ?? null) as Value);
  } catch {
    return '(an object)';
  }
}

export function textsOf(variables: Variables): Record<string, string> {
  return Object.fromEntries([...variables.snapshot()].map(([name, value]) => [name, shown(value)]));
}

export class WatchedVariables extends Variables {
  readonly #onWrite: OnWrite;

  constructor(initial: ReadonlyMap<string, unknown>, onWrite: OnWrite) {
    super(initial);
    this.#onWrite = onWrite;
  }

  override set(name: string, value: unknown): void {
    super.set(name, value);
    this.#onWrite(name, shown(value));
  }

  override remove(name: string): void {
    super.remove(name);
    this.#onWrite(name, null);
  }

  override clear(name: string): void {
    super.clear(name);
    this.#onWrite(name, null);
  }
}

export function tracedSample(result: SampleResult): TracedSample {
  const http = result instanceof HttpResult ? result : undefined;
  return {
    label: result.label,
    success: result.success,
    elapsed: result.elapsed,
    method: http?.request?.method ?? '',
    url: result.url,
    requestHeaders: result.requestHeaders + (http?.cookies ? `Cookie: ${http.cookies}\n` : ''),
    requestBody: http ? (http.request?.body?.bytes.toString() ?? '') : result.samplerData,
    code: result.responseCode,
    message: result.responseMessage,
    responseHeaders: result.responseHeaders,
    responseBody: result.responseText,
    responseBytes: result.responseData.length,
    assertions: result.assertions,
    subSamples: result.subSamples.map(tracedSample),
  };
}
