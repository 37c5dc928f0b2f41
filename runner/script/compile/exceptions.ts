import { isOfType } from '../runtime/cast.ts';
import { groovyText } from '../runtime/convert.ts';
import { invoke } from '../runtime/dispatch.ts';
import { escaping, nullPointer } from '../runtime/faults.ts';
import { Throwable } from '../runtime/throwable.ts';
import type { Value } from '../runtime/value.ts';
import type { Catch, StatementOf, Variable } from '../syntax/tree.ts';
import { expression } from './expressions.ts';
import { declareName } from './names.ts';
import { condition } from './operations.ts';
import { declaration, statements } from './statements.ts';
import { type Code, quoted, type Unit } from './unit.ts';

const isJava = (thrown: unknown): boolean => escaping(thrown) instanceof Throwable;

function caught(thrown: unknown, groovy: boolean): Throwable {
  const exception = escaping(thrown);
  // BeanShell's own faults, such as a call that fits no method, pass every catch.
  if (exception instanceof Throwable && (groovy || !/^(bsh|groovy)\./.test(exception.className))) return exception;
  throw exception;
}

function throwable(value: Value): Throwable {
  if (value instanceof Throwable) return value;
  return value === null ? nullPointer() : new Throwable('java.lang.ClassCastException', 'It is not a Throwable');
}

export function throwing(unit: Unit, node: StatementOf<'throw'>): Code {
  return `throw ${unit.call(throwable, expression(unit, node.value))};`;
}

function thrownAt(thrown: unknown, line: number): unknown {
  const exception = escaping(thrown);
  if (exception instanceof Throwable) exception.line ??= line;
  return exception;
}

/** The innermost statement is the first to give its line. */
export function notingLine(unit: Unit, code: Code, line: number): Code {
  return unit.notesLines ? `try{${code}}catch(thrown){throw ${unit.call(thrownAt, 'thrown', String(line))}}` : code;
}

/** No more of a script runs once the run has failed, so that a `return` in `finally` cannot hide that. */
function finishing(unit: Unit, body: Code, finalizer: Code): Code {
  const goesOn = unit.temporary();
  return `${goesOn}=true;try{${body}}catch(thrown){${goesOn}=${unit.call(isJava, 'thrown')};throw thrown}finally{if(${goesOn})${finalizer}}`;
}

function close(resource: Value): void {
  if (resource !== null) invoke(resource, 'close', []);
}

function withResources(unit: Unit, [first, ...rest]: Variable[], node: StatementOf<'try'>, isLast: boolean): Code {
  return unit.braced(() => {
    if (first === undefined) return statements(unit, node.body, isLast);
    const held = unit.temporary();
    const opening = `${held}=${declaration(unit, first, node.line)};`;
    return opening + finishing(unit, withResources(unit, rest, node, isLast), `${unit.call(close, held)};`);
  });
}

function handler(unit: Unit, { types, name, body }: Catch, exception: Code, line: number, isLast: boolean): Code {
  const anything = unit.groovy ? 'java.lang.Exception' : 'java.lang.Throwable';
  const names = types.length > 0 ? types.map((type) => unit.typeOf(type, line)) : [anything];
  const test = names.map((type) => unit.call(isOfType, exception, quoted(type))).join('||');
  const block = unit.braced(() => `${declareName(unit, name, undefined, exception)};${statements(unit, body, isLast)}`);
  return `if(${test})${block}else `;
}

export function trying(unit: Unit, node: StatementOf<'try'>, isLast: boolean): Code {
  const { catches, finalizer, line } = node;
  const exception = unit.freshId();
  const body = withResources(unit, node.resources, node, isLast);
  const handlers = catches.map((each) => handler(unit, each, exception, line, isLast)).join('');
  const guarded = `try${body}catch(thrown){const ${exception}=${unit.call(caught, 'thrown', quoted(unit.groovy))};${handlers}throw ${exception}}`;
  if (finalizer === undefined) return guarded;
  const last = unit.braced(() => statements(unit, finalizer, false));
  return finishing(unit, guarded, last);
}

function failedAssertion(source: string, message?: Value): Throwable {
  return message === undefined
    ? new Throwable('org.codehaus.groovy.runtime.powerassert.PowerAssertionError', `assert ${source}`)
    : new Throwable('java.lang.AssertionError', `${groovyText(message)}. Expression: ${source}`);
}

export function assertion(unit: Unit, { test, message, source }: StatementOf<'assert'>): Code {
  const shown = message && test.kind === 'binary' ? `(${source})` : source;
  const holds = condition(unit, test);
  return `if(!${holds})throw ${unit.call(failedAssertion, quoted(shown), ...(message ? [expression(unit, message)] : []))};`;
}
