import type { Element } from '../reading/element.ts';
import type { Rule } from '../rule.ts';

function slowLanguageOf({ script, calls, node }: Element): string | undefined {
  const languages = [script?.language ?? '', ...calls.map(({ name }) => name.slice(2).toLowerCase())];
  if (languages.some((name) => /^(beanshell|bsh|java)$/.test(name))) return 'BeanShell';
  if (languages.some((name) => /^(javascript|js|ecmascript|rhino|nashorn)$/.test(name))) return 'JavaScript';
  const isScripted = node.tag === 'IfController' && !node.properties.flag('IfController.useExpression');
  return isScripted ? 'The JavaScript of an If Controller' : undefined;
}

export const slowScriptLanguage: Rule = {
  code: 'slow-script-language',
  severity: 'info',
  description:
    'The plan runs on the JMeter engine, and has BeanShell or JavaScript in an element, a function or the condition of an If Controller. On the native engine this rule says nothing.',
  remedy: 'Use a cached JSR223 element with Groovy, or __groovy or __jexl3 in an expression.',
  find: ({ plan, engine }) =>
    (engine === 'JMeter' ? plan.elements : []).flatMap((element) => {
      const language = slowLanguageOf(element);
      return language
        ? { place: element.place, fault: `${language} is slow on the JMeter engine, where this plan runs.` }
        : [];
    }),
};
