/** A saved property: any scalar as its text, an `elementProp` or `objProp` as a bag, a `collectionProp` as a list. */
export type PropertyValue = string | PropertyBag | readonly PropertyValue[];

/** The properties of an element, as saved. Nothing here evaluates `${...}`. */
export class PropertyBag {
  /** The `name` attribute, which some lists (cookies, old headers) use as data. */
  readonly name: string;
  readonly values: ReadonlyMap<string, PropertyValue>;

  constructor(name = '', values: ReadonlyMap<string, PropertyValue> = new Map()) {
    this.name = name;
    this.values = values;
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  text(name: string, fallback = ''): string {
    const value = this.values.get(name);
    return typeof value === 'string' ? value : fallback;
  }

  flag(name: string, fallback = false): boolean {
    return this.text(name, String(fallback)).toLowerCase() === 'true';
  }

  /** An empty bag when the property is absent. */
  bag(name: string): PropertyBag {
    const value = this.values.get(name);
    return value instanceof PropertyBag ? value : new PropertyBag();
  }

  list(name: string): readonly PropertyValue[] {
    const value = this.values.get(name);
    return Array.isArray(value) ? value : [];
  }

  bags(name: string): PropertyBag[] {
    return this.list(name).filter((value) => value instanceof PropertyBag);
  }

  texts(name: string): string[] {
    return this.list(name).filter((value) => typeof value === 'string');
  }
}

/** One element of a test plan. Disabled elements stay in the tree, because a Module Controller may point below one. */
export interface PlanNode {
  readonly tag: string;
  readonly guiClass: string;
  readonly name: string;
  readonly enabled: boolean;
  readonly file: string;
  readonly line: number;
  readonly properties: PropertyBag;
  readonly children: readonly PlanNode[];
}

/** At any depth, in the plan's order. */
export function enabledNodes(nodes: readonly PlanNode[]): PlanNode[] {
  return nodes.filter(({ enabled }) => enabled).flatMap((node) => [node, ...enabledNodes(node.children)]);
}

/** At any depth, with those of disabled elements. */
export function namesIn(nodes: readonly PlanNode[]): string[] {
  return nodes.flatMap(({ name, children }) => [name, ...namesIn(children)]);
}
