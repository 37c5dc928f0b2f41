import type { Body, Entry, Exchange, SampleEntry } from '../../authoring/debug/entries.ts';
import { counted, decimal } from '../terminal/text.ts';
import { noteLines, placeText, type View } from './note-text.ts';
import { escaped, excerpt, sizeText } from './safe-text.ts';

export const NO_RESPONSE = 'no response';

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

export function statusText({ code, message }: Exchange['response']): string {
  const [plainCode, plainMessage] = [code, message].map((text) => text.replace(/^Non HTTP response \w+: /, ''));
  return escaped(plainCode === code ? `${code} ${message}`.trim() : `${NO_RESPONSE}: ${plainMessage} (${plainCode})`);
}

function verdict(success: boolean, { paint }: View): string {
  return success ? paint('green', 'ok') : paint('red', 'FAILED');
}

/** A request or response, with `mark` before each line. */
function messageLines(mark: string, first: string, headers: string[], body: Body, view: View): string[] {
  const { paint } = view;
  const { lines, rest } = excerpt(body, view.isFull);
  const head = [...(first === '' ? [] : [first]), ...headers.map((header) => paint('dim', escaped(header)))];
  const content = [...lines, ...(rest === undefined ? [] : [paint('dim', rest)])];
  const gap = headers.length > 0 && content.length > 0 ? [''] : [];
  return [...head, ...gap, ...content].map((line) => `${paint('dim', mark)} ${line}`.trimEnd());
}

function exchangeLines(exchange: Exchange, view: View): string[] {
  const { request, response, redirects, subSamples } = exchange;
  const { paint } = view;
  const target = escaped(`${request.method} ${request.url}`.trim());
  return [
    ...redirects.flatMap((hop) => [...exchangeLines(hop, view), paint('dim', 'redirected:')]),
    ...messageLines('>', target && paint('bold', target), request.headers, request.body, view),
    ...messageLines('<', paint('bold', statusText(response)), response.headers, response.body, view),
    ...subSamples.flatMap((part) => subSampleLines(part, view)),
  ];
}

/** A page may have a hundred resources, so one that is fine takes a line. */
function subSampleLines(part: Exchange, view: View): string[] {
  const { request, response, success } = part;
  const isDetailed = view.isFull || !success;
  const name = escaped(request.url === '' ? part.label : `${request.method} ${request.url}`);
  const figures = view.paint('dim', `${statusText(response)}, ${sizeText(response.body.bytes)}, ${part.elapsed} ms`);
  const details = isDetailed ? exchangeLines(part, view) : part.subSamples.flatMap((it) => subSampleLines(it, view));
  return [`+ ${name}  ${verdict(success, view)}  ${figures}`, ...indented(details)];
}

function sampleLines(entry: SampleEntry, view: View): string[] {
  const { paint } = view;
  const title = paint('bold', `#${entry.number} ${escaped(entry.label || (entry.element?.name ?? ''))}`);
  const facts = [`${decimal(entry.elapsed)} ms`, ...(entry.element ? [placeText(entry.element, view)] : [])];
  return [
    `${title}  ${verdict(entry.success, view)}  ${paint('dim', facts.join(', '))}`,
    ...indented([...noteLines(entry.before, view), ...exchangeLines(entry, view), ...noteLines(entry.after, view)]),
  ];
}

export function limitText({ of, limit, group }: Entry & { kind: 'limit' }): string {
  const stopped = `"${escaped(group)}" was stopped after`;
  return of === 'samples'
    ? `${stopped} ${counted(limit, 'sample')}. If its loop is not endless, raise --max-samples.`
    : `${stopped} ${counted(limit, 'turn')} of a loop that took no sample.`;
}

function entryLines(entry: Entry, view: View): string[] {
  const { paint } = view;
  if (entry.kind === 'sample') return sampleLines(entry, view);
  if (entry.kind === 'limit') return [paint('yellow', limitText(entry))];
  const notes = indented(noteLines(entry.notes, view));
  if (entry.kind === 'notes') return [paint('bold', 'Outside any sample'), ...notes];
  if (entry.kind === 'transaction') {
    const title = paint('bold', `Transaction ${escaped(entry.label)}`);
    return [`${title}  ${verdict(entry.success, view)}  ${paint('dim', `${decimal(entry.elapsed)} ms`)}`, ...notes];
  }
  const place = entry.element ? `  ${paint('dim', placeText(entry.element, view))}` : '';
  const skip = entry.skipped ? ['  Left out, since it has 0 threads. Name it with --group to run it.'] : [];
  return [`${paint('bold', `=== ${escaped(entry.name)} ===`)}${place}`, ...skip, ...notes];
}

export function entryText(entry: Entry, view: View): string {
  return `${entryLines(entry, view).join('\n')}\n\n`;
}
