import { messageOf, RunError } from '../../../common/errors.ts';
import { memoize } from '../../java/memoize.ts';
import { UserHost } from '../../script/bindings/user-host.ts';
import { compilers } from '../../script/compilers.ts';
import { isInstance } from '../../script/runtime/classes.ts';
import { runOn } from '../../script/runtime/host.ts';
import { Throwable, UnsupportedFeature } from '../../script/runtime/throwable.ts';
import type { Value } from '../../script/runtime/value.ts';
import { type CompileOptions, type Language, type Script, ScriptTimeout } from '../../script/script.ts';
import type { StatementOf } from '../../script/syntax/tree.ts';
import type { Awaitable } from '../awaitable.ts';
import type { ElementContext } from '../compile/element-context.ts';
import type { Part } from '../expression/syntax.ts';
import type { Template } from '../expression/template.ts';
import { UserExit } from '../flow.ts';
import type { User } from '../run/user.ts';
import type { Binding, BindingTable, ScriptCall } from './binding-table.ts';
import { Interpreter } from './interpreter.ts';
import { isAllReferences, standInTexts } from './stand-ins.ts';

export interface Outcome {
  /** Holds what the script set. */
  readonly interpreter: Interpreter;
  readonly value: Value;
  readonly thrown: Throwable | undefined;
}

const READS_BODY = /[rR]esponseData|\bdata\b/;
const SETS_PROPERTIES = /\bprops\b|\bsetProperty\b|\bsetprop\b|[pP]roperties\b/;
const WRITES_FILES = /\b(File|Files|FileUtils|FileWriter|FileOutputStream|PrintWriter|PrintStream)\b/;

/** A place in the plan where scripts of one language run with one set of bindings. */
export class ScriptSite {
  readonly context: ElementContext;
  readonly language: Language;
  readonly knownMethods = new Set<string>();
  readonly knownImports: StatementOf<'import'>[] = [];
  /** Whether a script that was checked here may read a response's body. */
  readsBody = false;
  /** Whether `${...}` puts values into code that is known to parse, so that only a value can break its syntax. */
  #takesValues = false;
  readonly #table: ReadonlyMap<string, Binding>;
  readonly #options: CompileOptions;
  readonly #compilers = compilers();
  readonly compile: (text: string) => Script = memoize((text) =>
    this.language === 'javascript'
      ? this.#compilers.compileJavaScript(text, this.#options)
      : this.#compilers.compileScript(text, this.language, this.#options),
  );

  constructor(context: ElementContext, language: Language, table: BindingTable, hasUntypedGlobals = false) {
    this.context = context;
    this.language = language;
    this.#table = new Map(Object.entries(table));
    const classes = [...this.#table].flatMap(([name, { className }]) => (className ? [[name, className]] : []));
    this.#options = {
      bindingClasses: Object.fromEntries(classes),
      knownMethods: this.knownMethods,
      knownImports: this.knownImports,
      hasUntypedGlobals,
      notesLines: context.plan.tracer !== undefined,
    };
  }

  /** Reports what is wrong with a script, and notes what it may do. `where` names it, as in "the script". */
  check(text: string, where = 'the script', isExact = true): Script {
    const script = this.compile(text);
    for (const { kind, line, message } of script.findings) {
      if (kind === 'unsupported')
        this.context.unsupported(`${message} (line ${line} of ${where})`, 'unsupported-script');
      else if (isExact) {
        const effect = 'It fails each time that it runs, as in JMeter. Correct it.';
        this.context.warn('script-syntax', `Line ${line} of ${where}: ${message.replace(/\.$/, '')}. ${effect}`);
      }
    }
    const { facts } = this.context.plan;
    this.readsBody ||= READS_BODY.test(text);
    facts.setsProperties ||= SETS_PROPERTIES.test(text);
    facts.writesFiles ||= WRITES_FILES.test(text);
    return script;
  }

  /** Checks a script whose text may hold `${...}`. Gives it as it was checked. */
  checkTemplate(template: Template, parts: readonly Part[], prefix = ''): Script {
    if (template.constant !== undefined) return this.check(prefix + template.constant);
    if (isAllReferences(parts)) {
      this.expectAnything();
      this.context.checkAhead(template, (text) => this.check(prefix + text));
    }
    this.#takesValues = !isAllReferences(parts);
    const texts = standInTexts(parts).map((text) => prefix + text);
    const parses = (text: string): boolean => this.compile(text).findings.every(({ kind }) => kind !== 'syntax');
    return this.check(texts.find(parses) ?? texts[0] ?? '', 'the script', false);
  }

  /** For a script whose text is not known yet. */
  expectAnything(): void {
    this.readsBody = true;
    Object.assign(this.context.plan.facts, { setsProperties: true, writesFiles: true });
  }

  interpreter(call: ScriptCall): Interpreter {
    return new Interpreter(this.#table, call);
  }

  /** What the script throws is logged, and is its outcome. What JMeter would not have met fails the run. */
  run(script: Script, interpreter: Interpreter): Awaitable<Outcome> {
    try {
      const value = runOn(UserHost.of(interpreter.call.user), (bindings) => script.run(bindings), interpreter);
      if (!(value instanceof Promise)) return { interpreter, value: value ?? null, thrown: undefined };
      return value.then(
        (settled) => ({ interpreter, value: settled ?? null, thrown: undefined }),
        (thrown) => this.#outcomeOf(thrown, interpreter),
      );
    } catch (thrown) {
      return this.#outcomeOf(thrown, interpreter);
    }
  }

  /** For where the engine cannot wait. */
  runAtOnce(script: Script, interpreter: Interpreter): Outcome {
    const outcome = this.run(script, interpreter);
    if (!(outcome instanceof Promise)) return outcome;
    outcome.catch(() => {});
    return this.#failRun(interpreter.call.user, new UnsupportedFeature('Sleeping in a function or an init file'));
  }

  #outcomeOf(thrown: unknown, interpreter: Interpreter): Outcome {
    const { user } = interpreter.call;
    if (this.#takesValues && thrown instanceof UnsupportedFeature && thrown.message.startsWith('The syntax at')) {
      const message = `${thrown.message} is wrong once the script's variables are replaced`;
      return this.#outcomeOf(new Throwable('javax.script.ScriptException', message), interpreter);
    }
    if (!(thrown instanceof Throwable)) return this.#failRun(user, thrown);
    // JMeter catches a failed `assert` only in an assertion, and no other Error anywhere.
    const isCaught = interpreter.call.assertion !== undefined && isInstance(thrown, 'java.lang.AssertionError');
    const { node, plan } = this.context;
    if (!plan.tracer) user.test.logFailure(`${this.#subject} threw ${thrown}`);
    else if (!isCaught) plan.tracer.onFailure(String(thrown), { node, line: thrown.line });
    if (this.language === 'groovy' && user.group && !isCaught && isInstance(thrown, 'java.lang.Error')) {
      user.test.logFailure(`${this.#subject} ended its user, as an Error does in JMeter.`);
      throw new UserExit();
    }
    return { interpreter, value: null, thrown };
  }

  get #subject(): string {
    const { name, file, line } = this.context.node;
    return `The script of "${name}" (${file}:${line})`;
  }

  /** The user leaves at once, so that no sample tells of a script that only half ran. */
  #failRun(user: User, cause: unknown): never {
    const error = this.#errorOf(cause);
    if (user.group === undefined) throw error;
    user.test.fail(error);
    throw new UserExit();
  }

  #errorOf(cause: unknown): RunError {
    if (cause instanceof ScriptTimeout) {
      const remedy = 'Remove the endless loop from it, or let the loop sleep.';
      return new RunError('script-timeout', `${this.#subject} ran past its time limit. ${remedy}`);
    }
    const remedy = 'Run the plan on the JMeter engine, or change the script.';
    const reason = `${messageOf(cause)}${cause instanceof UnsupportedFeature ? ' is not supported by the native engine' : ''}`;
    return new RunError('unsupported-script', `${this.#subject} cannot go on: ${reason}. ${remedy}`, { cause });
  }
}
