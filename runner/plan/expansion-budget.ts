import { MAX_DEPTH, MAX_ELEMENTS, MAX_PLAN_BYTES, PLAN_SIZE_TEXT } from './limits.ts';
import { type PlanNode, PropertyBag, type PropertyValue } from './tree.ts';

/** No value is saved in fewer bytes, so an empty one counts too. */
const BYTES_OF_TAG = 4;

function sizeOf(value: PropertyValue): number {
  if (typeof value === 'string') return BYTES_OF_TAG + value.length;
  const parts = value instanceof PropertyBag ? [...value.values.values()] : value;
  return parts.reduce((sum: number, part) => sum + sizeOf(part), BYTES_OF_TAG);
}

/** Counts what a plan grows to as its modules and includes are put in place. */
export class ExpansionBudget {
  /** The limit that was passed, to go on from "the plan". */
  excess: string | undefined;
  #elements = 0;
  #text = 0;
  #included = 0;

  addElement(node: PlanNode, depth: number): void {
    if (node.enabled) this.#text += sizeOf(node.properties);
    if (++this.#elements > MAX_ELEMENTS) this.excess ??= `has over ${MAX_ELEMENTS} elements`;
    if (depth > MAX_DEPTH) this.excess ??= `is nested more than ${MAX_DEPTH} deep`;
    if (this.#text > MAX_PLAN_BYTES) this.excess ??= `holds over ${PLAN_SIZE_TEXT} of text`;
  }

  addFile(bytes: number): void {
    this.#included += bytes;
    if (this.#included > MAX_PLAN_BYTES) this.excess ??= `reads over ${PLAN_SIZE_TEXT} of other plans`;
  }
}
