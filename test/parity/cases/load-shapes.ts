// Only outcomes that hold on a slow machine: a pause is either short, or outlasts the group's time.
import { element, javaTest, plan } from '../../support/jmx.ts';
import {
  arrivalsGroup,
  concurrencyGroup,
  freeFormGroup,
  openModelGroup,
  steppingGroup,
  ultimateGroup,
} from '../../support/shape-jmx.ts';

const sample = javaTest('${__threadNum} ${__jm__Users__idx}');
const afterPause = (delay) =>
  javaTest('after the pause', {}, element('ConstantTimer', 'Past the end', { 'ConstantTimer.delay': delay }));
const stuck = afterPause(3000);
const of = (...groups) => ({ plan: plan(...groups), order: 'perUser' });

export const CASES = {
  'open model': of(
    openModelGroup(
      'rate(150 per min) /* two */ even_arrivals(1 s) random_arrivals(500 ms) rate(2.5/s) pause(2 s)',
      sample,
    ),
  ),
  'open model ends its users': of(
    openModelGroup('rate(1/s) even_arrivals(2 s) rate(0) even_arrivals(1 s)', sample, afterPause(60_000)),
  ),
  concurrency: of(concurrencyGroup({ TargetLevel: 3, RampUp: '', Steps: '', Hold: 2 }, sample, stuck)),
  'concurrency with fractions': of(concurrencyGroup({ TargetLevel: 2, Hold: 1.9 }, sample, stuck)),
  'arrivals, limited in users': of(arrivalsGroup({ TargetLevel: 10, Hold: 2, ConcurrencyLimit: 2 }, sample, stuck)),
  'arrivals, limited in number': of(
    arrivalsGroup({ TargetLevel: 4, Hold: 3, ArrivalsLimit: 3, Iterations: 1 }, sample),
  ),
  'free-form arrivals': of(freeFormGroup({ Schedule: [[4, 4, 2]], ConcurrencyLimit: 3 }, sample, stuck)),
  ultimate: of(
    ultimateGroup(
      {
        loops: 2,
        ultimatethreadgroupdata: [
          [2, 0, 1, 30, 1],
          [1, 0, 0, 30, 0],
        ],
      },
      sample,
    ),
  ),
  'ultimate from a property': {
    ...of(ultimateGroup({ loops: 1, ultimatethreadgroupdata: [[1, 0, 0, 30, 0]] }, sample)),
    properties: { threads_schedule: 'spawn(2,0s,0s,1m,0s) spawn(1,1s,0s,1m1s,0s)' },
  },
  stepping: of(
    steppingGroup(
      { loops: 2, 'ThreadGroup.num_threads': 3, 'Start users count': 2, 'Start users period': 1, flighttime: 30 },
      sample,
    ),
  ),
};
