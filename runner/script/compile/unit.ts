import type { Dialect } from '../dialects/dialect.ts';
import { type CompiledLanguage, DIALECTS } from '../dialects/index.ts';
import { arrayClassName } from '../runtime/collections/index.ts';
import { now, unsupported } from '../runtime/faults.ts';
import { Imports } from '../runtime/imports.ts';
import { InnerScope } from '../runtime/scope.ts';
import type { ClassPlan } from '../runtime/script-class.ts';
import { watched } from '../runtime/watchdog.ts';
import type { CompileOptions, Finding } from '../script.ts';
import type { TypeName } from '../syntax/tree.ts';
import type { Survey } from './survey.ts';

/** JavaScript source. A script's own text enters it only through `quoted`. */
export type Code = string;

export const quoted = (text: string | boolean | null): Code => JSON.stringify(text);

/** A declared variable. One without an `id` lives in the script's bindings. */
export interface Local {
  readonly id?: Code;
  readonly type: string | undefined;
}

interface Block {
  readonly locals: Map<string, Local>;
  readonly ids: Code[];
}

/** The state of compiling one script. In its code, `scope` is always the Scope of the enclosing function. */
export class Unit {
  readonly language: CompiledLanguage;
  readonly dialect: Dialect;
  readonly groovy: boolean;
  readonly hasUntypedGlobals: boolean;
  readonly notesLines: boolean;
  readonly imports: Imports;
  readonly survey: Survey;
  readonly findings: Finding[] = [];
  readonly classes = new Map<string, ClassPlan>();
  /** The values that the code refers to, each with its name there. */
  readonly links = new Map<unknown, Code>();
  /** What the enclosing method converts its result to. */
  returnType: string | undefined;
  /** How many assignments so far may have made a variable without declaring it. */
  looseWrites = 0;
  #blocks: Block[] = [];
  readonly #labels = new Map<string, Code>();
  #count = 0;

  constructor(language: CompiledLanguage, survey: Survey, options: CompileOptions) {
    this.hasUntypedGlobals = options.hasUntypedGlobals === true;
    this.notesLines = options.notesLines === true;
    this.language = language;
    this.dialect = DIALECTS[language];
    this.groovy = language === 'groovy';
    this.imports = new Imports(language);
    this.survey = survey;
    for (const statement of survey.imports) this.imports.add(statement);
  }

  get isJexl(): boolean {
    return this.language.startsWith('jexl');
  }

  get isTopLevel(): boolean {
    return this.#blocks.length === 1;
  }

  link(value: unknown): Code {
    const id = this.links.get(value) ?? `k${this.links.size}`;
    this.links.set(value, id);
    return id;
  }

  call(target: (...values: never[]) => unknown, ...values: Code[]): Code {
    return `${this.link(target)}(${values.join(',')})`;
  }

  /** The value of a call that may sleep. */
  settled(call: Code): Code {
    return this.survey.suspends ? `(yield ${this.call(watched, call)})` : this.call(now, call);
  }

  refuse(line: number, message: string): Code {
    this.findings.push({ kind: 'unsupported', line, message });
    return this.call(unsupported, quoted(message));
  }

  freshId(): Code {
    return `v${this.#count++}`;
  }

  label(name: string): Code {
    const id = this.#labels.get(name) ?? this.freshId();
    this.#labels.set(name, id);
    return id;
  }

  temporary(): Code {
    const id = this.freshId();
    this.#blocks.at(-1)?.ids.push(id);
    return id;
  }

  declare(name: string, local: Local): void {
    this.#blocks.at(-1)?.locals.set(name, local);
  }

  local(name: string): Local | undefined {
    return this.#blocks.findLast((block) => block.locals.has(name))?.locals.get(name);
  }

  /** Variables are declared at the head of their block, since a `case` may jump past a declaration. */
  block(write: () => Code): Code {
    const block: Block = { locals: new Map(), ids: [] };
    this.#blocks.push(block);
    const code = write();
    this.#blocks.pop();
    return `{${block.ids.map((id) => `let ${id}=null;`).join('')}${code}}`;
  }

  /** A block of the script's own. In BeanShell, a variable that is first set in one ends with it. */
  braced(write: () => Code): Code {
    const before = this.looseWrites;
    const code = this.block(write);
    if (this.language !== 'beanshell' || this.looseWrites === before) return code;
    return `{const inner=new ${this.link(InnerScope)}(scope);{const scope=inner;${code}}}`;
  }

  /** For a Groovy method or a class, which sees none of the script's local variables but its fields. */
  isolated(write: () => Code): Code {
    const outer = this.#blocks;
    const fields = [...(outer[0]?.locals ?? [])].filter(([name]) => this.survey.fields.has(name));
    this.#blocks = [{ locals: new Map(fields), ids: [] }];
    const code = write();
    this.#blocks = outer;
    return code;
  }

  /** The full name of a type. One that the library lacks is a finding. */
  typeOf(type: TypeName, line: number): string;
  typeOf(type: TypeName | undefined, line: number): string | undefined;
  typeOf(type: TypeName | undefined, line: number): string | undefined {
    if (type === undefined) return undefined;
    let name = this.survey.classes.has(type.name) ? type.name : this.imports.resolve(type.name);
    if (name === undefined) this.refuse(line, `The class ${type.name}`);
    name ??= type.name;
    for (let dimension = 0; dimension < type.dimensions; dimension++) name = arrayClassName(name);
    return name;
  }

  converted(value: Code, type: string | undefined): Code {
    return type === undefined ? value : this.call(this.dialect.convert, value, quoted(type));
  }
}
