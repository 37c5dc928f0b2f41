import { type Document, isMap, isNode, isScalar, LineCounter, parseAllDocuments } from 'yaml';
import type { z } from 'zod';
import { messageOf } from '../../common/errors.ts';
import type { Problem } from '../../common/problem.ts';
import { readUserText } from '../../common/user-file.ts';
import { explainIssue, type FieldPath, fieldName, unknownFieldRemedy } from './field-hints.ts';
import { ProblemsError } from './local-test.ts';

const NO_BREAK_SPACE = ' The line holds a no-break space, as text from a web page may. Type a plain one.';

/** One object in a YAML file. It knows the line of each field, for messages. */
export class Manifest {
  readonly file: string;
  readonly value: { kind?: unknown; metadata?: { name?: unknown }; spec?: { plan?: Record<string, unknown> } };
  readonly #document: Document;
  readonly #lines: LineCounter;

  constructor(file: string, document: Document, lines: LineCounter) {
    this.file = file;
    this.#document = document;
    this.#lines = lines;
    try {
      this.value = document.toJS();
    } catch (error) {
      throw new ProblemsError([this.problem('malformed-yaml', [], notYaml(error))]);
    }
  }

  /** Throws every way in which `value` misses the schema. */
  parse<Schema extends z.ZodType>(schema: Schema, value: unknown = this.value): z.output<Schema> {
    const result = schema.safeParse(value, { reportInput: true });
    if (result.success) return result.data;
    const invalid = (path: FieldPath, message: string): Problem => this.problem('invalid-field', path, message);
    throw new ProblemsError(
      result.error.issues.flatMap((issue) => {
        if (issue.code !== 'unrecognized_keys') return invalid(issue.path, explainIssue(issue));
        return issue.keys.map((key) =>
          invalid([...issue.path, key], `there is no such field. ${unknownFieldRemedy(schema, issue.path, key)}`),
        );
      }),
    );
  }

  problem(code: string, path: FieldPath, message: string): Problem {
    const text = path.length === 0 ? message : `${fieldName(path)}: ${message}`;
    return { severity: 'error', code, file: this.file, element: '', line: this.#lineOf(path), message: text };
  }

  /** The line of the field's name, or of its nearest parent if the field is missing. */
  #lineOf(path: FieldPath): number {
    const parent = this.#document.getIn(path.slice(0, -1), true);
    const node = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && key.value === path.at(-1))?.key
      : this.#document.getIn(path, true);
    if (isNode(node) && node.range) return this.#lines.linePos(node.range[0]).line;
    if (path.length > 0) return this.#lineOf(path.slice(0, -1));
    return this.#lines.linePos(this.#document.contents?.range?.[0] ?? 0).line;
  }
}

/** After a colon the parser quotes the file, perhaps an unquoted password that starts with `*` or `>`. */
function notYaml(error: unknown): string {
  return `This is not valid YAML: ${messageOf(error).replace(/: .*/s, '')}.`;
}

export function readManifests(file: string, warnings: Problem[] = []): Manifest[] {
  const lineCounter = new LineCounter();
  // YAML takes a lone CR for a line break, and the parser does not.
  const text = readUserText(file, warnings).replace(/\r(?!\n)/g, '\n');
  // A pretty error would quote the file, which may hold a Secret.
  const documents = parseAllDocuments(text, { lineCounter, prettyErrors: false, merge: true });
  const [error] = documents.flatMap((document) => document.errors);
  if (error !== undefined) {
    const { line } = lineCounter.linePos(error.pos[0]);
    const message = notYaml(error) + (text.split('\n')[line - 1]?.includes('\u00a0') ? NO_BREAK_SPACE : '');
    throw new ProblemsError([
      ...warnings,
      { severity: 'error', code: 'malformed-yaml', file, element: '', line, message },
    ]);
  }
  return documents.filter(({ contents }) => isMap(contents)).map((each) => new Manifest(file, each, lineCounter));
}
