import { noteUnreached } from '../../data-files/unreached.ts';
import type { ControllerDefinition } from '../../element.ts';
import { loopTurn, type Steps } from '../../flow.ts';
import { loopIndex } from './loop-index.ts';
import { runWhile } from './stepping.ts';

const FOREVER = -1;

export const loopController: ControllerDefinition = {
  kind: 'controller',
  title: 'Loop Controller',
  tags: ['LoopController'],
  compile({ element, body }) {
    noteUnreached(element, element.text('LoopController.loops'), (text) => text === '0');
    const { run, children } = body();
    const loops = element.integer('LoopController.loops');
    const mayChange = element.properties.text('LoopController.loops').includes('${');
    const index = loopIndex(element);
    // Saved as false, the loop runs for a user once and never again.
    const repeatable = element.properties.flag('LoopController.continue_forever', true);
    const stateOf = element.perUser(() => ({ done: false }));
    return function* (user): Steps {
      if (children.length === 0 || stateOf(user).done) return;
      let turn = 0;
      index.set(user, turn);
      let limit = loops(user);
      // The count is read once, but "forever" is read again after each sampler.
      const mayGoOn = (): boolean => {
        if (limit === FOREVER) limit = loops(user);
        return limit < 0 || turn < limit;
      };
      let skipped = false;
      function* runTurn(): Steps {
        skipped = true;
        yield* mayChange && limit === FOREVER ? runWhile(run(user, turn), mayGoOn) : run(user, turn);
        skipped = false;
      }
      for (; limit < 0 || turn < limit; turn++) {
        index.set(user, turn);
        if (!(yield* loopTurn(index.keep(user, turn, runTurn())))) break;
      }
      // JMeter does not reset the index after a jump from the last turn to the next.
      index.set(user, skipped && turn === limit ? turn : 0);
      stateOf(user).done = !repeatable;
    };
  },
};
