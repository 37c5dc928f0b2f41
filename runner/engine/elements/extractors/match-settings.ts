import type { ElementContext } from '../../compile/element-context.ts';
import { derive } from '../../expression/template.ts';
import type { User } from '../../run/user.ts';
import { VariableNames } from './variable-names.ts';

interface MatchSettings {
  namesOf(user: User): VariableNames;
  matchNumberOf(user: User): number;
  storeDefault(user: User, names: VariableNames): void;
}

/** The fields that the regular expression, boundary and CSS extractors share. Their properties start with `prefix`. */
export function matchSettings(context: ElementContext, prefix: string): MatchSettings {
  const namesOf = derive(context.text(`${prefix}.refname`), (name) => new VariableNames(name));
  const matchNumberOf = context.integer(`${prefix}.match_number`);
  const defaultOf = context.text(`${prefix}.default`);
  const emptyIsDefault = context.flag(`${prefix}.default_empty_value`);
  return {
    namesOf,
    matchNumberOf,
    storeDefault(user, names) {
      const fallback = defaultOf(user);
      if (fallback !== '' || emptyIsDefault(user)) user.variables.set(names.base, fallback);
    },
  };
}
