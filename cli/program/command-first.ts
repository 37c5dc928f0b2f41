import { commands } from '../commands.ts';

const FLAG_BEFORE_VALUE = /^(-n|--namespace|--context|--kubeconfig)$/;
/** `-nt` and `-nX` are two flags of JMeter's. */
const FLAG_WITH_VALUE = /^(-n(?![tX]$).|--(namespace|context|kubeconfig)=)/;

/**
 * Turns `-n shop wait x` into `wait -n shop x`, since kubectl's users write either. Anything else stays as it is:
 * JMeter's `-n` takes no value, so no command line of JMeter's has this shape.
 */
export function commandFirst(args: string[]): string[] {
  let at = 0;
  while (at < args.length) {
    const [word = '', next = '-'] = args.slice(at);
    if (FLAG_BEFORE_VALUE.test(word) && !next.startsWith('-')) at += 2;
    else if (FLAG_WITH_VALUE.test(word)) at += 1;
    else break;
  }
  const command = commands.find(({ name }) => name === args[at]);
  // kubectl reads -n=shop as -n shop.
  const rest = args.toSpliced(at, 1).map((word) => word.replace(/^-n=/, '--namespace='));
  return command ? [command.name, ...rest] : args;
}
