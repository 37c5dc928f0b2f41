import { expect, test } from 'vitest';
import { commandFirst } from './command-first.ts';

test.each([
  ['-n shop wait x', 'wait -n shop x'],
  ['-n wait wait x', 'wait -n wait x'],
  ['-nshop --context=prod --kubeconfig k set x a=1', 'set -nshop --context=prod --kubeconfig k x a=1'],
  ['stop x -n=shop', 'stop x --namespace=shop'],
])('%s is %s', (line, expected) => expect(commandFirst(line.split(' ')).join(' ')).toBe(expected));

test.each(['-n -t plan.jmx', '-n -t wait', '-n -tplan.jmx -l results', '-nt run -l results', '-t run -n', '-n'])(
  "%s stays JMeter's",
  (line) => expect(commandFirst(line.split(' ')).join(' ')).toBe(line),
);
