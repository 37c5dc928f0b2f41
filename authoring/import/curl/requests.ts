import { basename } from 'node:path';
import { fromByteString } from '../../byte-string.ts';
import type { Exchange } from '../../exchange.ts';
import { dataOf, encodedField, formOf, urlEncoded } from './body.ts';
import { headersOf, type Surroundings } from './headers.ts';
import { type CurlOption, lastValue, valuesOf } from './options.ts';
import { CommandFault } from './shell-command.ts';
import { readUrl, urlText } from './url.ts';

/** The requests that curl would send: one for each URL. */
export function requestsOf(options: readonly CurlOption[], surroundings: Surroundings): Exchange[] {
  const { readFile, notice } = surroundings;
  const has = (name: string): boolean => lastValue(options, name) !== undefined;
  const urls = valuesOf(options, 'url');
  const uploads = valuesOf(options, 'upload-file');
  if (urls.length === 0)
    throw new CommandFault('The command has no URL. If it goes on in the next line, end this one with \\.');
  if (uploads.length > urls.length) throw new CommandFault('Give a URL for each -T.');

  const data = dataOf(options, readFile);
  const form = formOf(options, readFile);
  const posted = has('get') || data === undefined ? undefined : Buffer.from(data, 'latin1');
  if ([posted, form, uploads[0], has('head')].filter(Boolean).length > 1) {
    throw new CommandFault('Only one of -d, -F, -T and -I can be used in a request.');
  }
  const queries = valuesOf(options, 'url-query').map((value) =>
    value.startsWith('+') ? value.slice(1) : encodedField(value, readFile),
  );
  const query = (has('get') ? data : undefined) ?? queries.join('&');
  const contentType = form ? 'multipart/form-data' : posted && 'application/x-www-form-urlencoded';

  return urls.map((url, index) => {
    const target = readUrl(url, { globs: !has('globoff'), keepsDots: has('path-as-is') }, notice);
    const upload = uploads[index];
    if (upload && upload !== '-' && target.path.endsWith('/')) target.path += urlEncoded(basename(upload));
    const body = upload ? Buffer.from(readFile(upload), 'latin1') : (form?.body ?? posted);
    const usualMethod = has('head') ? 'HEAD' : methodFor(body, upload);
    return {
      startedAt: 0,
      elapsedMs: 0,
      method: checkedMethod(lastValue(options, 'request') ?? usualMethod),
      url: urlText(target, query),
      headers: headersOf(options, { ...target, contentType, boundary: form?.boundary }, surroundings),
      body,
      followRedirects: has('location') || has('location-trusted'),
    };
  });
}

function methodFor(body: Buffer | undefined, upload: string | undefined): string {
  if (upload) return 'PUT';
  return body ? 'POST' : 'GET';
}

function checkedMethod(method: string): string {
  if (/^[\w-]+$/.test(method)) return method;
  throw new CommandFault(`"${fromByteString(method)}" is no HTTP method. Write one after -X, such as POST.`);
}
