// What a debug run shows. `--json` prints these as they are, so their names are public.

export interface Place {
  name: string;
  file: string;
  line: number;
}

export type Note = { element?: Place | undefined } & (
  | { kind: 'variable'; name: string; value: string | null }
  /** `value` is what the variable holds afterwards. */
  | { kind: 'noMatch'; name: string; value: string | null; isDefault: boolean }
  | { kind: 'assertion'; name: string; passed: boolean; message: string; subSample?: string | undefined }
  | { kind: 'output'; level: 'info' | 'warn' | 'error'; text: string }
  | { kind: 'error'; text: string; scriptLine?: number | undefined }
  /** The thread group's action after an error, unless that is to continue. */
  | { kind: 'onError'; action: string }
  | { kind: 'unresolved'; name: string; where: string }
);

export interface Body {
  text: string;
  bytes: number;
  binary: boolean;
}

export interface Exchange {
  label: string;
  success: boolean;
  elapsed: number;
  request: { method: string; url: string; headers: string[]; body: Body };
  response: { code: string; message: string; headers: string[]; body: Body };
  /** The exchanges that led to this one. */
  redirects: Exchange[];
  /** Embedded resources, and what else a sampler adds. */
  subSamples: Exchange[];
}

export type SampleEntry = Exchange & {
  kind: 'sample';
  number: number;
  element: Place | undefined;
  before: Note[];
  after: Note[];
};

export type Entry =
  | SampleEntry
  | { kind: 'group'; name: string; element: Place | undefined; skipped: boolean; notes: Note[] }
  | { kind: 'transaction'; label: string; success: boolean; elapsed: number; notes: Note[] }
  /** What belongs to no sample. */
  | { kind: 'notes'; notes: Note[] }
  | { kind: 'limit'; of: 'samples' | 'turns'; limit: number; group: string };

export function notesOf(entry: Entry): Note[] {
  if (entry.kind === 'limit') return [];
  return entry.kind === 'sample' ? [...entry.before, ...entry.after] : entry.notes;
}

export function hasFailed(entry: Entry): boolean {
  return ('success' in entry && !entry.success) || notesOf(entry).some(({ kind }) => kind === 'error');
}
