import { initialValue } from '../runtime/cast.ts';
import { defineMethod } from '../runtime/scope.ts';
import { step } from '../runtime/watchdog.ts';
import type { Expression, Statement, StatementOf, Variable } from '../syntax/tree.ts';
import { childrenOf } from '../syntax/walk.ts';
import { assertion, notingLine, throwing, trying } from './exceptions.ts';
import { expression, expressions } from './expressions.ts';
import { declareName, readName } from './names.ts';
import { condition, unpacking } from './operations.ts';
import { method } from './routines.ts';
import { waits } from './survey.ts';
import { type Code, quoted, type Unit } from './unit.ts';

function returning(unit: Unit, value: Code): Code {
  return unit.returnType === 'void' ? `${value};return null;` : `return ${unit.converted(value, unit.returnType)};`;
}

/** A BeanShell script or method may end in an undefined name, and then gives nothing. */
function outcome(unit: Unit, node: Expression): Code {
  return unit.language === 'beanshell' && node.kind === 'name'
    ? readName(unit, node.name, null)
    : expression(unit, node);
}

export function declaration(unit: Unit, variable: Variable, line: number, isField = false): Code {
  const type = unit.typeOf(variable.type, line);
  if (!variable.value && unit.hasUntypedGlobals && unit.isTopLevel) return 'null';
  const value = variable.value ? expression(unit, variable.value) : unit.link(initialValue(type));
  return declareName(unit, variable.name, type, value, isField);
}

const nested = (unit: Unit, node: Statement, isLast: boolean): Code => unit.block(() => statement(unit, node, isLast));

const loopBody = (unit: Unit, body: Statement, opening: Code = ''): Code =>
  `{${unit.call(step)};${opening}${nested(unit, body, false)}}`;

function forLoop(unit: Unit, node: StatementOf<'for'>, label: Code): Code {
  return unit.braced(() => {
    const init = statements(unit, node.init, false);
    const test = node.test ? condition(unit, node.test) : '';
    return `${init}${label}for(;${test};${expressions(unit, node.update).join(',')})${loopBody(unit, node.body)}`;
  });
}

function forEach(unit: Unit, { variable, iterable, body, line }: StatementOf<'forEach'>, label: Code): Code {
  return unit.braced(() => {
    const item = unit.freshId();
    const items = unit.call(unit.dialect.iterate, expression(unit, iterable));
    const opening = `${declareName(unit, variable.name, unit.typeOf(variable.type, line), item)};`;
    return `${label}for(const ${item} of ${items})${loopBody(unit, body, opening)}`;
  });
}

function labelled(unit: Unit, { label, body }: StatementOf<'labelled'>, isLast: boolean): Code {
  const prefix = `${unit.label(label)}:`;
  if (body.kind === 'for') return forLoop(unit, body, prefix);
  if (body.kind === 'forEach') return forEach(unit, body, prefix);
  const isLoop = body.kind === 'while' || body.kind === 'doWhile';
  const code = statement(unit, body, isLast);
  return isLoop ? prefix + code : `${prefix}{${code}}`;
}

function switching(unit: Unit, { value, cases }: StatementOf<'switch'>, isLast: boolean): Code {
  return unit.block(() => {
    const held = unit.temporary();
    const subject = expression(unit, value);
    const arms = cases.map(({ test, body }, index) => {
      const head = test ? `case ${unit.call(unit.dialect.isCase, expression(unit, test), held)}:` : 'default:';
      const last = body.at(-1);
      const breaks = last?.kind === 'break' && last.label === undefined;
      const gives = isLast && (breaks || index === cases.length - 1);
      return `${head}${statements(unit, breaks ? body.slice(0, -1) : body, gives)}${breaks ? 'break;' : ''}`;
    });
    return `${held}=${subject};switch(true){${arms.join('')}}`;
  });
}

/** No other user runs until this one waits, so only a block that may wait would need the lock. */
function synchronized(unit: Unit, node: StatementOf<'synchronized'>, isLast: boolean): Code {
  const mayWait = (each: Expression | Statement): boolean =>
    waits(each) || (each.kind === 'call' && !each.name.startsWith('print')) || childrenOf(each).some(mayWait);
  if (unit.survey.suspends && mayWait(node)) return `${unit.refuse(node.line, 'A synchronized block that may wait')};`;
  return `${expression(unit, node.lock)};${unit.braced(() => statements(unit, node.body, isLast))}`;
}

const valued = (unit: Unit, value: Code, isLast: boolean): Code => (isLast ? returning(unit, value) : `${value};`);
const jump = (unit: Unit, { kind, label }: StatementOf<'break' | 'continue'>): Code =>
  `${kind} ${label === undefined ? '' : unit.label(label)};`;

/** `isLast` says that the statement's value is that of its function. */
type Writers = {
  readonly [Kind in Statement['kind']]: (unit: Unit, node: StatementOf<Kind>, isLast: boolean) => Code;
};

const WRITERS: Writers = {
  expression: (unit, node, isLast) => valued(unit, outcome(unit, node.expression), isLast),
  declare: (unit, { variables, line, isField }, isLast) =>
    valued(unit, `(${variables.map((each) => declaration(unit, each, line, isField)).join(',')})`, isLast),
  multipleDeclare(unit, { variables, value, line }, isLast) {
    const receivers = variables.map(
      (each) => (item: Code) => declareName(unit, each.name, unit.typeOf(each.type, line), item),
    );
    return valued(unit, unpacking(unit, value, receivers), isLast);
  },
  block: (unit, node, isLast) => unit.braced(() => statements(unit, node.body, isLast)),
  if: (unit, { test, whenTrue, whenFalse }, isLast) =>
    `if(${condition(unit, test)})${nested(unit, whenTrue, isLast)}${whenFalse ? `else${nested(unit, whenFalse, isLast)}` : ''}`,
  while: (unit, node) => `while(${condition(unit, node.test)})${loopBody(unit, node.body)}`,
  doWhile: (unit, node) => `do${loopBody(unit, node.body)}while(${condition(unit, node.test)});`,
  for: (unit, node) => forLoop(unit, node, ''),
  forEach: (unit, node) => forEach(unit, node, ''),
  switch: switching,
  try: (unit, node, isLast) => trying(unit, node, isLast),
  throw: (unit, node) => throwing(unit, node),
  return: (unit, node) => (node.value ? returning(unit, outcome(unit, node.value)) : 'return null;'),
  break: jump,
  continue: jump,
  labelled,
  assert: (unit, node) => assertion(unit, node),
  synchronized,
  import: () => '',
  method: (unit, node) =>
    unit.groovy ? '' : `${unit.call(defineMethod, 'scope', quoted(node.name), method(unit, node))};`,
  classDeclaration: () => '',
};

function statement(unit: Unit, node: Statement, isLast: boolean): Code {
  const hasValue = unit.language !== 'beanshell' || node.kind === 'expression' || node.kind === 'block';
  return WRITERS[node.kind](unit, node as never, isLast && hasValue);
}

const isDefinition = ({ kind }: Statement): boolean =>
  kind === 'method' || kind === 'classDeclaration' || kind === 'import';

export function statements(unit: Unit, nodes: readonly Statement[], isLast: boolean): Code {
  const last = unit.groovy ? nodes.findLast((node) => !isDefinition(node)) : nodes.at(-1);
  return nodes.map((node) => notingLine(unit, statement(unit, node, isLast && node === last), node.line)).join('\n');
}
