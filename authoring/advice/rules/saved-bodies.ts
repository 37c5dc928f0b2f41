import { xmlWriters } from '../reading/result-files.ts';
import type { Rule } from '../rule.ts';

export const savedBodies: Rule = {
  code: 'saved-bodies',
  severity: 'warning',
  description:
    'The bodies of successful responses go to disk: into an XML result file, or by Save Responses to a file.',
  remedy: 'Save them for failed samples only, or disable the listener.',
  find({ plan }) {
    const savers = plan.elements.filter(
      ({ node }) => node.tag === 'ResultSaver' && !node.properties.flag('FileSaver.errorsonly'),
    );
    const writers = xmlWriters(plan).flatMap(({ listener, savesBodies }) => (savesBodies ? listener : []));
    const fault = 'Response bodies are saved, which slows a runner and can fill its disk.';
    return [...writers, ...savers].map(({ place }) => ({ place, fault }));
  },
};
