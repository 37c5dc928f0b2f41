import { memoize } from '../java/memoize.ts';
import { checkScript } from './check/check-script.ts';
import { compileProgram } from './compile/program.ts';
import { Survey } from './compile/survey.ts';
import { Unit } from './compile/unit.ts';
import { GROOVY_CLASSES } from './dialects/groovy-classes.ts';
import type { CompiledLanguage } from './dialects/index.ts';
import { registerClasses } from './runtime/classes.ts';
import './library/index.ts';
import type { Result } from './runtime/closure.ts';
import { escaping, unsupported } from './runtime/faults.ts';
import { Throwable } from './runtime/throwable.ts';
import { startTurn } from './runtime/watchdog.ts';
import type { Bindings, CompileOptions, Finding, Script } from './script.ts';
import { parse } from './syntax/parse.ts';

registerClasses(GROOVY_CLASSES);

const SYNTAX_ERRORS: Readonly<Record<CompiledLanguage, string>> = {
  groovy: 'org.codehaus.groovy.control.MultipleCompilationErrorsException',
  beanshell: 'bsh.ParseException',
  jexl2: 'org.apache.commons.jexl2.JexlException$Parsing',
  jexl3: 'org.apache.commons.jexl3.JexlException$Parsing',
};

function fail(thrown: unknown): never {
  throw escaping(thrown);
}

function guarded(run: Script['run']): Script['run'] {
  return (bindings: Bindings): Result => {
    startTurn();
    try {
      const result = run(bindings);
      return result instanceof Promise ? result.catch(fail) : (result ?? null);
    } catch (thrown) {
      return fail(thrown);
    }
  };
}

function refused(finding: Finding): Script {
  return {
    findings: [finding],
    usedNames: new Set(),
    definedMethods: new Set(),
    run: () => unsupported(finding.message),
  };
}

function compile(source: string, language: CompiledLanguage, options: CompileOptions): Script {
  const parsed = parse(source, language);
  const program = { ...parsed, body: [...(options.knownImports ?? []), ...parsed.body] };
  const { body, fault } = program;
  if (fault?.kind === 'unsupported') return refused(fault);
  const unit = new Unit(language, new Survey(body, options), options);
  const syntaxError = fault && new Throwable(SYNTAX_ERRORS[language], `Line ${fault.line}: ${fault.message}`);
  const run = compileProgram(unit, body, syntaxError);
  const [refusal] = unit.findings;
  const checked = checkScript(program, language, options);
  return {
    findings: [...(fault ? [fault] : []), ...(checked.length > 0 ? checked : unit.findings)],
    usedNames: unit.survey.usedNames,
    definedMethods: unit.survey.definedMethods,
    imports: parsed.body.filter((node) => node.kind === 'import'),
    run: refusal ? () => unsupported(refusal.message) : guarded(run),
  };
}

function compileOrRefuse(source: string, language: CompiledLanguage, options: CompileOptions): Script {
  try {
    return compile(source, language, options);
  } catch (thrown) {
    // Nesting too deep for the stack, or a jump with nowhere to go.
    if (!(thrown instanceof RangeError || thrown instanceof SyntaxError)) throw thrown;
    return refused({ kind: 'unsupported', line: 1, message: `The structure of this script (${thrown.message})` });
  }
}

const cacheFor = memoize((setting) => {
  const { language, knownMethods, ...rest } = JSON.parse(setting);
  return memoize((source) => compileOrRefuse(source, language, { ...rest, knownMethods: new Set(knownMethods) }));
});

/** Gives the same Script for a text that was compiled lately with equal options. Faults are among its findings. */
export function compileScript(source: string, language: CompiledLanguage, options: CompileOptions): Script {
  return cacheFor(JSON.stringify({ ...options, language, knownMethods: [...(options.knownMethods ?? [])] }))(source);
}
