import fc from 'fast-check';
import { expect, test } from 'vitest';
import { javaTest, plan, threadGroup, variables } from '../../../test/support/jmx.ts';
import { runPlan } from '../../../test/support/run-plan.ts';
import { ExpressionError, parseExpression } from './syntax.ts';

const VARIABLES = { a: 'one', b: 'x,y)', 'c.d': '\\' };
const PROPERTIES = { set: '${a}' };
const isFunction = (name) => name === '__P';

// Round brackets in an argument must pair up, and only `$`, `,` and `\` have an escape.
const piece = fc.constantFrom('a', ' ', ',', '\\', '$', '${', '{', '()', '(x)', 'é', '__P');
const literal = fc.string({ unit: piece, minLength: 1, maxLength: 4 }).map((text) => ({ kind: 'text', text }));
const variable = fc.constantFrom(...Object.keys(VARIABLES), 'unset').map((name) => ({ kind: 'variable', name }));
const property = fc.constantFrom('set', 'unset').map((text) => [{ kind: 'text', text }]);

const { parts } = fc.letrec((tie) => ({
  call: fc.tuple(property, tie('parts')).map((both) => ({ kind: 'call', name: '__P', arguments: both })),
  reference: fc.oneof({ maxDepth: 4 }, variable, tie('call')),
  parts: fc
    .tuple(fc.array(fc.tuple(fc.option(literal), tie('reference')), { maxLength: 2 }), fc.option(literal))
    .map(([pairs, last]) => [...pairs.flat(), last].filter(Boolean)),
}));
/** Text with no reference keeps its escapes, so each has one. */
const expression = fc.tuple(variable, parts).map(([first, rest]) => [first, ...rest]);

function written(part) {
  if (Array.isArray(part)) return part.map(written).join('');
  if (part.kind === 'text') return part.text.replace(/[$,\\]/g, '\\$&');
  return part.kind === 'variable' ? `\${${part.name}}` : `\${${part.name}(${part.arguments.map(written).join(',')})}`;
}

function meaning(part) {
  if (Array.isArray(part)) return part.map(meaning).join('');
  if (part.kind === 'text') return part.text;
  if (part.kind === 'variable') return VARIABLES[part.name] ?? written(part);
  // JMeter trims what __P gives.
  return PROPERTIES[meaning(part.arguments[0])] ?? meaning(part.arguments[1]).trim();
}

test('an expression is read as it was built', () => {
  const comesBack = (built) => void expect(parseExpression(written(built), isFunction)).toEqual(built);
  fc.assert(fc.property(expression, comesBack), { numRuns: 1000 });
});

test('a run gives each expression its meaning, and never evaluates a value again', async () => {
  const agrees = async (all) => {
    const jmx = plan(variables(VARIABLES), threadGroup({}, ...all.map((each) => javaTest(written(each)))));
    expect((await runPlan(jmx, { properties: PROPERTIES })).labels).toEqual(all.map(meaning));
  };
  await fc.assert(fc.asyncProperty(fc.array(expression, { maxLength: 20, size: 'max' }), agrees), { numRuns: 30 });
});

test('any text is read or refused, and stays as it is unless it holds a reference', () => {
  const ends = (source) => {
    let read = [];
    try {
      read = parseExpression(source, isFunction);
    } catch (error) {
      expect([error instanceof ExpressionError, source]).toEqual([true, expect.stringContaining('__P')]);
      return;
    }
    if (read.every(({ kind }) => kind === 'text')) expect(read).toEqual([{ kind: 'text', text: source }]);
    else expect(source).toMatch(/\$\{.*\}/s);
  };
  const unit = fc.constantFrom('${', '${__P(', ')}', '}', '(', ')', ',', '\\', '$', 'a', ' ', '\n');
  fc.assert(fc.property(fc.string({ unit, maxLength: 30, size: 'max' }), ends), { numRuns: 3000 });
});
