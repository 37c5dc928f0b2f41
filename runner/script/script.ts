import type { Result } from './runtime/closure.ts';
import type { Value } from './runtime/value.ts';
import type { StatementOf } from './syntax/tree.ts';

export type Language = 'groovy' | 'beanshell' | 'jexl2' | 'jexl3' | 'javascript';

/** The names that a script finds defined, and where it keeps those that it sets without declaring them. */
export interface Bindings {
  get(name: string): Value | undefined;
  set(name: string, value: Value): void;
}

export interface Finding {
  /** `syntax`: JMeter fails on it too, each time that it runs. `unsupported`: only JMeter can run it. */
  kind: 'syntax' | 'unsupported';
  /** Within the script, from 1. */
  line: number;
  /** For `unsupported`, the start of a sentence, such as "The class java.sql.Date". */
  message: string;
}

export interface CompileOptions {
  /** The class of each binding, for the check. */
  readonly bindingClasses: Readonly<Record<string, string>>;
  /** Methods that an init file or an earlier script of the same interpreter defines. */
  readonly knownMethods?: ReadonlySet<string>;
  /** What those scripts import. */
  readonly knownImports?: readonly StatementOf<'import'>[];
  /** As a JSR223 language, BeanShell keeps no type with a variable of the top level, and forgets one that is null. */
  readonly hasUntypedGlobals?: boolean;
  /** Gives what a script throws its `line`, at some cost in speed. */
  readonly notesLines?: boolean;
}

export interface Script {
  readonly findings: readonly Finding[];
  /** Every method and property name in it, and the methods that it defines. */
  readonly usedNames: ReadonlySet<string>;
  readonly definedMethods: ReadonlySet<string>;
  readonly imports?: readonly StatementOf<'import'>[];
  /** Gives the script's value. Throws a Throwable, an UnsupportedFeature, or a ScriptTimeout if it never yields. */
  run(bindings: Bindings): Result;
}

export class ScriptTimeout extends Error {}
