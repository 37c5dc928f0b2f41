import { FileLocator } from '../../../runner/engine/data-files/locator.ts';
import type { Part } from '../../../runner/engine/expression/syntax.ts';
import type { PlanRequest } from '../../../runner/engine-contract.ts';
import { enabledNodes, type PlanNode } from '../../../runner/plan/tree.ts';
import { Element } from './element.ts';
import { partsOf } from './expressions.ts';

/** Longer than any number, flag or path. */
const MAX_SETTING = 4096;
const START_UP_SCRIPT = /^(beanshell\..*init(\.file)?|jsr223\.init\.file|groovy\.utilities)$/;

/** A plan as the rules read it: what runs of it, with modules and includes in place. */
export class Outline {
  readonly testPlan: Element;
  /** In the plan's order, so each comes after its parent. */
  readonly elements: Element[] = [];
  readonly properties: ReadonlyMap<string, string>;
  readonly files: FileLocator;
  /** User Defined Variables, with their values where those are known before the run. */
  readonly initialVariables = new Map<string, string | undefined>();

  constructor(testPlan: PlanNode, request: PlanRequest) {
    this.properties = request.properties;
    this.files = new FileLocator(request);
    this.testPlan = this.#add(testPlan);
  }

  get hasStartUpScript(): boolean {
    return [...this.properties].some(([name, value]) => value !== '' && START_UP_SCRIPT.test(name));
  }

  /** A setting's value at the start of the run; undefined if only the run can tell. */
  setting({ node }: Element, name: string): string | undefined {
    return this.valueOf(node.properties.text(name));
  }

  valueOf(text: string): string | undefined {
    return this.#join(partsOf(text));
  }

  #add(node: PlanNode, parent?: Element): Element {
    const element = new Element(node, parent);
    this.elements.push(element);
    this.#define(node);
    // Outside a thread group a controller never runs, but its User Defined Variables count.
    const isIdle = element.group === undefined && element.kind === 'controller';
    const children = isIdle ? enabledNodes(node.children).filter(({ tag }) => tag === 'Arguments') : node.children;
    for (const child of children) if (child.enabled) this.#add(child, element);
    return element;
  }

  #define({ tag, properties }: PlanNode): void {
    const table = tag === 'Arguments' ? properties : properties.bag('TestPlan.user_defined_variables');
    for (const row of table.bags('Arguments.arguments')) {
      const name = row.text('Argument.name');
      this.initialVariables.set((this.valueOf(name) ?? name).trim(), this.valueOf(row.text('Argument.value')));
    }
  }

  #join(parts: readonly Part[]): string | undefined {
    const values = parts.map((part) => this.#evaluate(part));
    return values.every((value) => value !== undefined && value.length < MAX_SETTING)
      ? values.join('').slice(0, MAX_SETTING)
      : undefined;
  }

  #evaluate(part: Part): string | undefined {
    if (part.kind === 'text') return part.text;
    if (part.kind === 'variable') return this.initialVariables.get(part.name);
    if (part.name !== '__P' && part.name !== '__property') return undefined;
    const [name, ...rest] = part.arguments.map((each) => this.#join(each));
    return name === undefined ? undefined : (this.properties.get(name) ?? rest[part.name === '__P' ? 0 : 1])?.trim();
  }
}
