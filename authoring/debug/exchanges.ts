import type { Body, Exchange, Note } from './entries.ts';
import type { TracedSample } from './events.ts';

const SNIFFED_LENGTH = 1000;
const NOT_TEXT = /[^\P{Cc}\t\n\r]|\ufffd/gu;
const REFERENCE = /\$\{([^{}\r\n]{1,200})\}|%24%7B([\w.%()+-]{1,200}?)%7D/gi;
const TRANSPORT_FAILURE = 'Non HTTP response';

function bodyOf(text: string, bytes = Buffer.byteLength(text)): Body {
  const start = text.slice(0, SNIFFED_LENGTH);
  return { text, bytes, binary: (start.match(NOT_TEXT)?.length ?? 0) > Math.max(3, start.length / 10) };
}

function headerLines(text: string): string[] {
  return text.split(/\r?\n/).filter((line) => line !== '' && !/^HTTP\/\d/.test(line));
}

/** JMeter lists a chain's hops, the page that it ends at and the page's resources side by side. */
export function exchangeOf(sample: TracedSample): Exchange {
  const { label, success, elapsed, code, message, subSamples: parts } = sample;
  const pageAt = parts.findIndex((part, index) => !/^30[12378]$/.test(part.code) || index === parts.length - 1);
  const page = sample.method !== '' && parts[pageAt]?.url === sample.url ? parts[pageAt] : undefined;
  const { method, url, requestHeaders, requestBody } = page ?? sample;
  // The body of such a sample only repeats its message.
  const body = code.startsWith(TRANSPORT_FAILURE) ? bodyOf('') : bodyOf(sample.responseBody, sample.responseBytes);
  return {
    label,
    success,
    elapsed,
    request: { method, url, headers: headerLines(requestHeaders), body: bodyOf(requestBody) },
    response: { code, message, headers: headerLines(sample.responseHeaders), body },
    redirects: page ? parts.slice(0, pageAt).map(exchangeOf) : [],
    subSamples: (page ? [...page.subSamples, ...parts.slice(pageAt + 1)] : parts).map(exchangeOf),
  };
}

/** A reference to a variable that is not set stays as text. Only the first request is the plan's own wording. */
export function unresolvedIn(exchange: Exchange, isScript: boolean): Note[] {
  const { url, headers, body } = (exchange.redirects[0] ?? exchange).request;
  const texts = {
    label: exchange.label,
    URL: url,
    headers: headers.join('\n'),
    // In a script, `${x}` may be the language's own.
    body: isScript || body.binary ? '' : body.text,
  };
  return Object.entries(texts).flatMap(([where, text]) => {
    const names = new Set([...text.matchAll(REFERENCE)].map(([, plain, encoded]) => plain ?? encoded ?? ''));
    return [...names].map((name): Note => ({ kind: 'unresolved', name, where }));
  });
}
