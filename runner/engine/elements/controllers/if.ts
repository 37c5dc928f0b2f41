import { noteUnreached } from '../../data-files/unreached.ts';
import type { ControllerDefinition } from '../../element.ts';
import type { Steps } from '../../flow.ts';
import { ifCondition } from './condition.ts';
import { runWhile } from './stepping.ts';

export const ifController: ControllerDefinition = {
  kind: 'controller',
  title: 'If Controller',
  tags: ['IfController'],
  differences: [
    'A JavaScript condition runs on V8: it has newer syntax, no Java methods on strings, and keeps a variable that it assigns without declaring. One that runs for over a second fails the run.',
  ],
  compile({ element, body }) {
    const isFalse = (text: string): boolean => text === 'false';
    const condition = element.properties.text('IfController.condition');
    if (isFalse(condition) || element.properties.flag('IfController.useExpression'))
      noteUnreached(element, element.text('IfController.condition'), isFalse);
    const { run, startPass, children, forget } = body();
    const holds = ifCondition(element);
    if (!element.properties.flag('IfController.evaluateAll')) {
      return function* (user): Steps {
        if (holds(user)) yield* run(user);
        else forget(user);
      };
    }
    return function* (user): Steps {
      const stillHolds = (): boolean => holds(user);
      if (!stillHolds()) return forget(user);
      startPass(user);
      for (const { flow, action } of children) {
        if (!(yield* runWhile(flow(user), stillHolds))) return forget(user);
        if (action === undefined && !stillHolds()) return forget(user);
      }
    };
  },
};
