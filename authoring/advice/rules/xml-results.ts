import { xmlWriters } from '../reading/result-files.ts';
import type { Rule } from '../rule.ts';

export const xmlResults: Rule = {
  code: 'xml-results',
  severity: 'info',
  description: 'A listener writes its file as XML, and not for errors only.',
  remedy: 'Clear "Save As XML" under Configure, or remove the listener: each run writes results.jtl anyway.',
  find: ({ plan }) =>
    xmlWriters(plan)
      .filter(({ savesBodies }) => !savesBodies)
      .map(({ listener }) => ({
        place: listener.place,
        fault: 'Results are written as XML, which takes more CPU and disk than CSV.',
      })),
};
