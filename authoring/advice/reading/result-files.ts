import { saveConfigOfListener } from '../../../runner/engine/elements/listeners/files/save-config.ts';
import type { Element } from './element.ts';
import type { Outline } from './outline.ts';

/** The listeners that write successful samples to an XML file. A CSV file never holds a body. */
export function xmlWriters(plan: Outline): { listener: Element; savesBodies: boolean }[] {
  return plan.elements.flatMap((listener) => {
    const { tag, properties } = listener.node;
    if (!tag.endsWith('ResultCollector') || plan.setting(listener, 'filename') === '') return [];
    if (properties.flag('ResultCollector.error_logging')) return [];
    const { xml, responseData } = saveConfigOfListener(properties, plan.properties);
    return xml ? { listener, savesBodies: responseData } : [];
  });
}
