import { Registry } from '../../../runner/engine/compile/registry.ts';
import type { ElementDefinition } from '../../../runner/engine/element.ts';
import { ELEMENTS } from '../../../runner/engine/elements/index.ts';
import { type Call, callsIn, literalOf } from '../../../runner/engine/expression/parts.ts';
import type { Part } from '../../../runner/engine/expression/syntax.ts';
import { FUNCTIONS } from '../../../runner/engine/functions/index.ts';
import type { PlanNode } from '../../../runner/plan/tree.ts';
import type { Place } from '../rule.ts';
import { partsOf, textsIn } from './expressions.ts';

const REGISTRY = new Registry(ELEMENTS, FUNCTIONS);

export const isScriptCall = ({ name }: Call): boolean => /^__(groovy|BeanShell|javaScript|jexl\d)$/.test(name);

export interface Script {
  family: string;
  language: string;
  text: string;
  isInFile: boolean;
}

function scriptOf({ tag, properties }: PlanNode): Script | undefined {
  const family = /^(JSR223|BeanShell|BSF)/.exec(tag)?.[0];
  if (family === undefined) return undefined;
  const setting = (name: string, older = name): string => properties.text(`${tag}.${older}`) || properties.text(name);
  const language = family === 'BeanShell' ? 'beanshell' : setting('scriptLanguage', 'language') || 'groovy';
  const isInFile = setting('filename') !== '';
  return { family, language: language.toLowerCase(), text: isInFile ? '' : setting('script', 'query'), isInFile };
}

/** An enabled element, where it runs. */
export class Element {
  readonly node: PlanNode;
  readonly parent: Element | undefined;
  /** Undefined for what applies to the whole plan. */
  readonly group: Element | undefined;
  /** Undefined for what only the JMeter engine has. */
  readonly kind: ElementDefinition['kind'] | undefined;
  readonly script: Script | undefined;
  /** The `${...}` of its settings and the text between them, without those of its script. */
  readonly parts: readonly Part[];
  readonly calls: readonly Call[];

  constructor(node: PlanNode, parent?: Element) {
    this.node = node;
    this.parent = parent;
    this.kind = REGISTRY.definitionOf(node)?.kind;
    this.group = parent?.group ?? (node.tag.endsWith('ThreadGroup') ? this : undefined);
    this.script = scriptOf(node);
    const source = this.script?.text ?? '';
    this.parts = textsIn(node.properties).flatMap((text) =>
      text.includes('${') && text !== source ? partsOf(text) : [],
    );
    this.calls = callsIn([...this.parts, ...partsOf(source)]);
  }

  get place(): Place {
    const { file, line, name, tag } = this.node;
    return { file, line, element: name || tag };
  }

  get gui(): string {
    return this.node.guiClass.slice(this.node.guiClass.lastIndexOf('.') + 1);
  }

  get isHttpSampler(): boolean {
    return this.node.tag.startsWith('HTTPSampler');
  }

  /** Whether it runs code that is not in the plan: a plug-in, a script file, or an include that was not read. */
  get hidesCode(): boolean {
    const { tag, properties, children } = this.node;
    if (tag === 'IncludeController') return children.length === 0;
    if (/^(Java|JUnit)Sampler$/.test(tag)) return !properties.text('classname').startsWith('org.apache.jmeter.');
    if (this.calls.some(({ name }) => !REGISTRY.functions.has(name))) return true;
    if (this.sources.some((source) => /\b(evaluate|source|eval|load)\s*\(/.test(source))) return true;
    return this.script?.isInFile ?? (this.kind === undefined && tag.includes('.'));
  }

  /** Whether nobody can say which variables it sets, or which samples it takes. */
  get isOpaque(): boolean {
    return this.hidesCode || (this.kind === undefined && this.parent !== undefined);
  }

  /** Its script, and those of its script functions, with `${}` for what is computed. */
  get sources(): string[] {
    const ofCalls = this.calls
      .filter(isScriptCall)
      .map((call) => (call.arguments[0] ?? []).map((part) => literalOf([part]) ?? '${}').join(''));
    return this.script ? [this.script.text, ...ofCalls] : ofCalls;
  }
}
