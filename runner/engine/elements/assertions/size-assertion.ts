import { grouped } from '../../../java/decimal-format.ts';
import type { AssertionDefinition } from '../../element.ts';
import { parseInteger } from '../../java-numbers.ts';
import type { SampleResult } from '../../sample-result.ts';
import { assertionScope, verdict } from './scope-and-verdict.ts';

type Comparison = readonly [words: string, holds: (size: number, limit: number) => boolean];

const COMPARISONS = new Map<number, Comparison>([
  [1, ['been equal to', (size, limit) => size === limit]],
  [2, ['not been equal to', (size, limit) => size !== limit]],
  [3, ['been greater than', (size, limit) => size > limit]],
  [4, ['been less than', (size, limit) => size < limit]],
  [5, ['been greater or equal to', (size, limit) => size >= limit]],
  [6, ['been less than or equal to', (size, limit) => size <= limit]],
]);
const UNKNOWN: Comparison = ['ERROR - invalid condition', () => false];

const SIZES = new Map<string, (result: SampleResult) => number>([
  ['SizeAssertion.response_headers', (result) => result.headersSize],
  ['SizeAssertion.response_data', (result) => result.bodySize],
  ['SizeAssertion.response_code', (result) => result.responseCode.length],
  ['SizeAssertion.response_message', (result) => result.responseMessage.length],
]);

export const sizeAssertion: AssertionDefinition = {
  kind: 'assertion',
  title: 'Size Assertion',
  tags: ['SizeAssertion'],
  compile(context) {
    const name = context.name();
    const { appliesTo, variable } = assertionScope(context);
    const sizeOf = SIZES.get(context.properties.text('Assertion.test_field')) ?? ((result) => result.bytes);
    const operator = context.integer('SizeAssertion.operator');
    const limitOf = context.text('SizeAssertion.size');
    return {
      appliesTo,
      readsBody: false,
      check(user, result) {
        const value = variable && user.variables.get(variable(user));
        const size = variable ? parseInteger(value ?? '') : sizeOf(result);
        if (size === undefined) {
          return verdict(name(user), `Error parsing variable name: ${variable?.(user)} value: ${value ?? null}`);
        }
        const limitText = limitOf(user);
        const limit = parseInteger(limitText);
        if (limit === undefined) {
          const message = `java.lang.NumberFormatException: For input string: "${limitText}"`;
          return { name: name(user), failure: false, error: true, message };
        }
        const [words, holds] = COMPARISONS.get(operator(user)) ?? UNKNOWN;
        if (holds(size, limit)) return verdict(name(user), undefined);
        const found = `It was ${grouped(size)} bytes`;
        return verdict(
          name(user),
          `The result was the wrong size: ${found}, but should have ${words} ${grouped(limit)} bytes.`,
        );
      },
    };
  },
};
