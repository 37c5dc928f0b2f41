import { lateEvaluator } from '../expression/evaluate-late.ts';
import type { FunctionDefinition } from '../expression/function.ts';
import type { Variables } from '../variables.ts';

const variable: FunctionDefinition = {
  name: '__V',
  minArguments: 1,
  maxArguments: 2,
  compile(call) {
    const name = call.argument(0);
    const fallback = call.arguments[1];
    return (user) => {
      const key = name(user);
      const otherwise = fallback?.(user) ?? key;
      return user.variables.get(key) ?? otherwise;
    };
  },
};

/** A function that evaluates, as a template, the text that its one argument leads to. */
function evaluating(name: string, sourceOf: (argument: string, variables: Variables) => string): FunctionDefinition {
  return {
    name,
    minArguments: 1,
    maxArguments: 1,
    compile(call) {
      const argument = call.argument(0);
      const evaluateLate = lateEvaluator(call.context);
      return (user) => evaluateLate(sourceOf(argument(user), user.variables), user);
    },
  };
}

const evaluate = evaluating('__eval', (source) => source);
const evaluateVariable = evaluating('__evalVar', (name, variables) => variables.get(name) ?? '');

export const isVarDefined: FunctionDefinition = {
  name: '__isVarDefined',
  minArguments: 1,
  maxArguments: 1,
  compile(call) {
    const name = call.argument(0);
    return (user) => String(user.variables.get(name(user)) !== undefined);
  },
};

/** Keeps `NAME_1` and on, with `?` for an empty part, and their number in `NAME_n`. */
const split: FunctionDefinition = {
  name: '__split',
  minArguments: 2,
  maxArguments: 3,
  compile(call) {
    const [source, variableName, delimiter] = [call.argument(0), call.argument(1), call.argument(2)];
    return (user) => {
      const { variables } = user;
      const text = source(user);
      const name = variableName(user).trim();
      const parts = splitAtAny(text, delimiter(user) || ',');
      variables.set(name, text);
      variables.set(`${name}_n`, String(parts.length));
      for (const [index, part] of parts.entries()) variables.set(`${name}_${index + 1}`, part || '?');
      variables.remove(`${name}_${parts.length + 1}`);
      return text;
    };
  },
};

function splitAtAny(text: string, delimiters: string): string[] {
  const first = delimiters.charAt(0);
  if (text === '') return [];
  return [...delimiters].reduce((joined, other) => joined.replaceAll(other, () => first), text).split(first);
}

/** An extractor's matches, or else the variable's one value. */
function valuesOf(variables: Variables, name: string): string[] {
  const count = Number(variables.get(`${name}_matchNr`) ?? 0);
  const names = count > 0 ? Array.from({ length: count }, (_, index) => `${name}_${index + 1}`) : [name];
  return names.flatMap((each) => variables.get(each) || []);
}

const randomFromMultipleVars: FunctionDefinition = {
  name: '__RandomFromMultipleVars',
  minArguments: 1,
  maxArguments: 2,
  compile(call) {
    const names = call.argument(0);
    return call.storing(1, (user) => {
      const values = names(user)
        .trim()
        .split('|')
        .flatMap((name) => valuesOf(user.variables, name));
      return values[Math.floor(Math.random() * values.length)] ?? '';
    });
  },
};

export const VARIABLE_FUNCTIONS: readonly FunctionDefinition[] = [
  variable,
  evaluate,
  evaluateVariable,
  isVarDefined,
  split,
  randomFromMultipleVars,
];
