import { ExpressionError, type Part, parseExpression } from '../../runner/engine/expression/syntax.ts';
import { type PlanNode, PropertyBag, type PropertyValue } from '../../runner/plan/tree.ts';

/** One saved text of an enabled element. */
export interface PlanText {
  node: PlanNode;
  /** The name of the property that holds it, and the bag that the property is in. */
  field: string;
  bag: PropertyBag;
  parts: Part[];
}

export function planTexts(nodes: readonly PlanNode[]): PlanText[] {
  return nodes
    .filter(({ enabled }) => enabled)
    .flatMap((node) => [
      ...textsOf(node.properties, { node, field: '', bag: node.properties }),
      ...planTexts(node.children),
    ]);
}

function textsOf(value: PropertyValue, place: Omit<PlanText, 'parts'>): PlanText[] {
  if (typeof value === 'string')
    return place.field === 'TestPlan.comments' ? [] : [{ ...place, parts: partsOf(value) }];
  if (!(value instanceof PropertyBag)) return value.flatMap((item) => textsOf(item, place));
  return [...value.values].flatMap(([field, item]) => textsOf(item, { ...place, field, bag: value }));
}

function partsOf(text: string): Part[] {
  try {
    // Functions that only JMeter or a plug-in has may hold a property too.
    return parseExpression(text, (name) => name.startsWith('__'));
  } catch (error) {
    if (error instanceof ExpressionError) return [];
    throw error;
  }
}
