import { type Entry, hasFailed, notesOf } from '../../authoring/debug/entries.ts';
import type { Paint } from '../terminal/style.ts';
import { counted } from '../terminal/text.ts';
import { limitText, NO_RESPONSE, statusText } from './entry-text.ts';
import { cutLine, escaped } from './safe-text.ts';

const MAX_LISTED = 10;
const MAX_REASON_LENGTH = 120;

function reasonOf(entry: Entry): string {
  const [text] = notesOf(entry).flatMap((note) => {
    if (note.kind === 'error') return `${note.element ? `"${note.element.name}": ` : ''}${note.text}`;
    return note.kind === 'assertion' && !note.passed ? `"${note.name}": ${note.message}` : [];
  });
  const status = entry.kind === 'sample' ? statusText(entry.response) : '';
  // With no response, whatever else failed is only a consequence.
  const reason = status.startsWith(NO_RESPONSE) ? status : (text ?? status);
  return cutLine(reason.replace(/\s+/g, ' ').trim(), MAX_REASON_LENGTH, false);
}

/** Counts what a debug run found, in the entries that a filter hides too. */
export class Findings {
  readonly counts = { samples: 0, failedSamples: 0, failedAssertions: 0, errors: 0, noMatches: 0, unresolved: 0 };
  hasFailure = false;
  readonly #failures: string[] = [];
  readonly #limits: string[] = [];

  add(entry: Entry): void {
    const { counts } = this;
    if (entry.kind === 'limit') this.#limits.push(limitText(entry));
    if (entry.kind === 'sample') counts.samples++;
    if (entry.kind === 'sample' && !entry.success) counts.failedSamples++;
    for (const note of notesOf(entry)) {
      if (note.kind === 'assertion' && !note.passed) counts.failedAssertions++;
      else if (note.kind === 'error') counts.errors++;
      else if (note.kind === 'noMatch') counts.noMatches++;
      else if (note.kind === 'unresolved') counts.unresolved++;
    }
    if (hasFailed(entry)) this.#addFailure(entry);
  }

  #addFailure(entry: Entry): void {
    this.hasFailure = true;
    const reason = reasonOf(entry);
    const title = `${entry.kind === 'sample' ? `#${entry.number} ` : ''}${'label' in entry ? `${entry.label}: ` : ''}`;
    // A transaction that only sums up a failed sample has nothing to add.
    if (reason !== '' || entry.kind === 'sample') this.#failures.push(escaped(title) + reason);
  }

  text(paint: Paint): string {
    const { samples, failedSamples, failedAssertions, errors, noMatches, unresolved } = this.counts;
    const figures = [
      counted(samples, 'sample'),
      failedSamples > 0 && `${failedSamples} failed`,
      failedAssertions > 0 && counted(failedAssertions, 'failed assertion'),
      errors > 0 && counted(errors, 'error'),
      noMatches > 0 && `${counted(noMatches, 'extractor')} found nothing`,
      unresolved > 0 && counted(unresolved, 'unresolved variable'),
    ];
    const verdict = this.hasFailure ? paint('red', 'Failed: ') : '';
    const more = this.#failures.length - MAX_LISTED;
    const lines = [
      verdict + figures.filter(Boolean).join(', ') + (this.hasFailure || samples === 0 ? '' : ', none failed'),
      ...this.#failures.slice(0, MAX_LISTED).map((failure) => `  ${failure}`),
      ...(more > 0 ? [`  and ${more} more`] : []),
      ...this.#limits.map((limit) => paint('yellow', limit)),
    ];
    return `${lines.join('\n')}\n`;
  }
}
