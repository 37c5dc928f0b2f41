import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Problem } from '../../common/problem.ts';
import { FileLocator } from '../engine/data-files/locator.ts';
import type { PlanRequest } from '../engine-contract.ts';
import { ExpansionBudget } from './expansion-budget.ts';
import { SIZE_REMEDY } from './limits.ts';
import { readPlanFile } from './read-plan.ts';
import { type PlanNode, PropertyBag } from './tree.ts';

const namedChildren = new WeakMap<readonly PlanNode[], Map<string, PlanNode[]>>();

function nodesNamed(nodes: readonly PlanNode[], name: string): PlanNode[] {
  let byName = namedChildren.get(nodes);
  if (byName === undefined) {
    byName = new Map();
    for (const node of nodes.filter(({ tag }) => tag !== 'ModuleController')) {
      const alike = byName.get(node.name) ?? [];
      alike.push(node);
      byName.set(node.name, alike);
    }
    namedChildren.set(nodes, byName);
  }
  return byName.get(name) ?? [];
}

/** As in JMeter, the last of several elements with the same path counts, and it need not be enabled. */
function nodeAt(nodes: readonly PlanNode[], path: readonly string[], step = 0): PlanNode | undefined {
  const name = path[step];
  const alike = name === undefined ? [] : nodesNamed(nodes, name);
  for (let index = alike.length - 1; index >= 0; index--) {
    const node = alike[index] as PlanNode;
    const found = step === path.length - 1 ? node : nodeAt(node.children, path, step + 1);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The uses of a module share state by the identity of their properties, but JMeter clones a disabled target. */
function cloned(node: PlanNode): PlanNode {
  const { name, values } = node.properties;
  return {
    ...node,
    properties: new PropertyBag(name, values),
    children: node.children.map((child) => (child.enabled ? cloned(child) : child)),
  };
}

function firstFragment(nodes: readonly PlanNode[]): PlanNode | undefined {
  const first = nodes.find(({ tag }) => tag === 'TestPlan' || tag === 'TestFragmentController');
  return first?.tag === 'TestPlan' ? firstFragment(first.children) : first;
}

/** Puts below each Module and Include Controller a copy of what it refers to. */
export class References {
  readonly problems: Problem[] = [];
  /** The file of each Include Controller that has one, by the path as it is written. */
  readonly included = new Map<string, string>();
  readonly locator: FileLocator;
  readonly #file: string;
  readonly #prefix: string;
  readonly #rootsByFile = new Map<string, readonly PlanNode[] | undefined>();
  readonly #budget = new ExpansionBudget();
  /** What is being put in place now: the targets of modules, and the real paths of included files. */
  readonly #trail = new Set<PlanNode | string>();

  constructor(request: Pick<PlanRequest, 'file' | 'sourceFolder' | 'properties' | 'log'>, roots: readonly PlanNode[]) {
    const { file, properties } = request;
    this.locator = new FileLocator(request);
    this.#file = file;
    this.#prefix = properties.get('includecontroller.prefix') ?? '';
    this.#rootsByFile.set(file, roots);
  }

  expand(node: PlanNode, depth = 1): PlanNode {
    if (!this.#isAffordable(node, () => this.#budget.addElement(node, depth)))
      return { ...node, enabled: false, children: [] };
    if (!node.enabled) return node;
    if (node.tag === 'ModuleController') return { ...node, children: this.#module(node, depth) };
    if (node.tag === 'IncludeController') return { ...node, children: this.#include(node, depth) };
    const before = this.problems.length;
    const children = node.children.map((child) => this.expand(child, depth + 1));
    if (depth === 2 && node.tag === 'TestFragmentController') this.#excuseMissingFiles(before);
    // A plan that is refused for its size is not worth compiling.
    return { ...node, children: this.#budget.excess ? [] : children };
  }

  /** A fragment never runs where it stands. A module that does run it finds the same files missing, as errors. */
  #excuseMissingFiles(from: number): void {
    for (const problem of this.problems.slice(from)) if (problem.code === 'missing-file') problem.severity = 'warning';
  }

  #isAffordable(node: PlanNode, spend: () => void): boolean {
    if (this.#budget.excess) return false;
    spend();
    const { excess } = this.#budget;
    if (excess)
      this.#refuse(node, 'plan-too-large', `With its modules and includes the plan ${excess}. ${SIZE_REMEDY}`);
    return !excess;
  }

  #expandFrom(origin: PlanNode | string, nodes: readonly PlanNode[], depth: number): PlanNode[] {
    this.#trail.add(origin);
    const expanded = nodes.map((node) => this.expand(node, depth + 1));
    this.#trail.delete(origin);
    return expanded;
  }

  #module(node: PlanNode, depth: number): PlanNode[] {
    // The first name is that of the root of JMeter's tree, which no file holds.
    const path = node.properties.texts('ModuleController.node_path').slice(1);
    const within = (file: string): PlanNode | undefined => nodeAt(this.#rootsByFile.get(file) ?? [], path);
    const target = within(node.file) ?? within(this.#file);
    const shown = `"${path.join(' > ')}"`;
    if (target === undefined) {
      const fault = path.length === 0 ? 'No target is chosen' : `The target ${shown} is not in the plan`;
      return this.#refuse(node, 'missing-module', `${fault}. Choose it again in JMeter, or disable this controller.`);
    }
    if (this.#trail.has(target)) {
      return this.#refuse(node, 'circular-reference', `The target ${shown} leads back here. Choose another.`);
    }
    const tag = target.tag.endsWith('ThreadGroup') ? 'GenericController' : target.tag;
    return this.#expandFrom(target, [{ ...(target.enabled ? target : cloned(target)), tag, enabled: true }], depth);
  }

  #include(node: PlanNode, depth: number): PlanNode[] {
    const name = node.properties.text('IncludeController.includepath');
    if (name === '') return [];
    const places = [resolve((this.#prefix + name).trim()), resolve(dirname(this.#file), name)];
    const { path, finding } = this.locator.find(
      name.trim(),
      places.find((place) => existsSync(place)),
    );
    if (finding) this.#report(node, finding);
    if (finding?.severity === 'error') return [];
    if (!existsSync(path)) {
      const tried = [...new Set(places)].join(' or ');
      const remedy = name.includes('${')
        ? 'Write the path out: it takes no variables'
        : 'Put it there, or correct the path';
      return this.#refuse(node, 'missing-file', `The included plan "${name}" is not at ${tried}. ${remedy}.`);
    }
    const file = realpathSync(path);
    this.included.set(name, file);
    if (this.#trail.has(file)) {
      return this.#refuse(node, 'circular-reference', `"${name}" includes itself through this controller. Remove it.`);
    }
    if (!this.#isAffordable(node, () => this.#budget.addFile(statSync(file).size))) return [];
    const roots = this.#read(file);
    const fragment = firstFragment(roots ?? []);
    if (roots !== undefined && fragment === undefined) {
      return this.#refuse(node, 'no-test-fragment', `"${name}" has no Test Fragment. Put its elements below one.`);
    }
    return this.#expandFrom(file, fragment?.children ?? [], depth);
  }

  /** Reads a file anew each time: unlike the uses of a module, two includes share no counter. */
  #read(file: string): readonly PlanNode[] | undefined {
    const { roots, problems } = readPlanFile(file);
    this.#rootsByFile.set(file, roots);
    this.problems.push(...problems);
    return roots;
  }

  #report({ file, line, name, tag }: PlanNode, finding: Pick<Problem, 'severity' | 'code' | 'message'>): void {
    this.problems.push({ ...finding, file, line, element: name || tag });
  }

  #refuse(node: PlanNode, code: string, message: string): [] {
    this.#report(node, { severity: 'error', code, message });
    return [];
  }
}
