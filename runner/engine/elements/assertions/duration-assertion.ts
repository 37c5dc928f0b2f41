import { grouped } from '../../../java/decimal-format.ts';
import type { AssertionDefinition } from '../../element.ts';
import { assertionScope, verdict } from './scope-and-verdict.ts';

export const durationAssertion: AssertionDefinition = {
  kind: 'assertion',
  title: 'Duration Assertion',
  tags: ['DurationAssertion'],
  compile(context) {
    const name = context.name();
    const limitOf = context.integer('DurationAssertion.duration');
    return {
      appliesTo: assertionScope(context).appliesTo,
      readsBody: false,
      check(user, { elapsed }) {
        const limit = limitOf(user);
        if (limit <= 0 || elapsed <= limit) return verdict(name(user), undefined);
        const took = `It took ${grouped(elapsed)} milliseconds`;
        const allowed = `should not have lasted longer than ${grouped(limit)} milliseconds`;
        return verdict(name(user), `The operation lasted too long: ${took}, but ${allowed}.`);
      },
    };
  },
};
