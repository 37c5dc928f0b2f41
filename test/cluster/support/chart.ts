import { parseAllDocuments } from 'yaml';
import { output } from './kubectl.ts';

/** The objects that `helm template` gives. */
export async function rendered(...settings) {
  const text = await output('helm', ['template', 'k', 'charts/kubemeter', ...settings.map((each) => `--set=${each}`)]);
  return parseAllDocuments(text).map((document) => document.toJS());
}
