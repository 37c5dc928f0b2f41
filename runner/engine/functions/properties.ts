import type { FunctionDefinition } from '../expression/function.ts';

// Plans write `${__P(port, 80)}`, and rely on JMeter to trim the value.
export const shortProperty: FunctionDefinition = {
  name: '__P',
  minArguments: 1,
  maxArguments: 2,
  foreseeable: true,
  compile(call) {
    const { plan } = call.context;
    const { properties } = plan;
    const name = call.argument(0);
    const fallback = call.argument(1, '1');
    return (user) => {
      const key = name(user);
      const otherwise = fallback(user);
      if (!plan.isChecked && call.arguments.length === 1 && !properties.has(key)) plan.lastUnsetProperty = key;
      return (properties.get(key) ?? otherwise).trim();
    };
  },
};

export const property: FunctionDefinition = {
  name: '__property',
  minArguments: 1,
  maxArguments: 3,
  foreseeable: true,
  compile(call) {
    const { properties } = call.context.plan;
    const name = call.argument(0);
    const fallback = call.arguments[2];
    return call.storing(1, (user) => {
      const key = name(user);
      const otherwise = fallback?.(user) ?? key;
      return (properties.get(key) ?? otherwise).trim();
    });
  },
};

export const setProperty: FunctionDefinition = {
  name: '__setProperty',
  minArguments: 2,
  maxArguments: 3,
  compile(call) {
    const { properties, facts } = call.context.plan;
    facts.setsProperties = true;
    const name = call.argument(0);
    const value = call.argument(1);
    const givePrevious = call.argument(2);
    return (user) => {
      const key = name(user);
      const next = value(user);
      const previous = properties.get(key);
      properties.set(key, next);
      return givePrevious(user).toLowerCase() === 'true' ? (previous ?? 'null') : '';
    };
  },
};

export const isPropDefined: FunctionDefinition = {
  name: '__isPropDefined',
  minArguments: 1,
  maxArguments: 1,
  foreseeable: true,
  compile(call) {
    const name = call.argument(0);
    return (user) => String(call.context.plan.properties.has(name(user)));
  },
};
