import { Throwable } from '../../../script/runtime/throwable.ts';
import type { Script } from '../../../script/script.ts';
import { requireTextFile } from '../../data-files/inspect.ts';
import { locateLooseFile } from '../../data-files/locate.ts';
import type { Template } from '../../expression/template.ts';
import type { User } from '../../run/user.ts';
import { ScriptFiles } from '../../scripting/script-files.ts';
import type { ScriptSite } from '../../scripting/script-site.ts';
import { writtenParts } from '../../scripting/stand-ins.ts';
import { type Family, propertyOf } from './family.ts';

/** Gives the script to run, from the element's file name and text as they are now. */
export type ScriptSource = (user: User, fileName: string, text: string) => Script;

function failingScript(message: string): Script {
  const run = (): never => {
    throw new Throwable('javax.script.ScriptException', message);
  };
  return { findings: [], usedNames: new Set(), definedMethods: new Set(), run };
}

/** BeanShell adds a last semicolon only to inline text. A comment swallows the one that the parser adds. */
function asFile({ language }: ScriptSite, content: string): string {
  return language === 'beanshell' ? `${content}\n//` : content;
}

function check(site: ScriptSite, fileName: Template, text: Template): void {
  const { context } = site;
  if (!fileName.constant) site.checkTemplate(text, writtenParts(context, propertyOf(context, 'script')));
  if (fileName.constant === '') return;
  const checkFile = (name: string): void => {
    const content = context.plan.shared(ScriptFiles).textOf(name);
    if (content !== undefined) site.check(asFile(site, content), name);
  };
  requireTextFile(context, fileName, 'script');
  if (fileName.constant === undefined) {
    site.expectAnything();
    context.checkAhead(fileName, checkFile);
  } else checkFile(fileName.constant);
}

/** JMeter compiles a cached script once for each user, so what `${...}` gives later does not reach it. */
function inlineScripts(site: ScriptSite, family: Family, text: Template): (user: User, text: string) => Script {
  const { context, language } = site;
  if (family === 'JSR223' && text.constant === '') {
    const script = failingScript(`Both script file and script text are empty for element:${context.node.name}`);
    return () => script;
  }
  if (text.constant !== undefined) {
    const script = site.compile(text.constant);
    return () => script;
  }
  const isCached = family === 'JSR223' && language !== 'beanshell' && context.properties.text('cacheKey') !== 'false';
  if (!isCached) return (_user, current) => site.compile(current);
  const first = context.perUser((): { script?: Script } => ({}));
  return (user, current) => {
    const kept = first(user);
    kept.script ??= site.compile(current);
    return kept.script;
  };
}

export function compileSource(site: ScriptSite, family: Family, fileName: Template, text: Template): ScriptSource {
  const { plan, node } = site.context;
  check(site, fileName, text);
  const files = plan.shared(ScriptFiles);
  const inline = inlineScripts(site, family, text);
  return (user, name, current) => {
    if (name === '') return inline(user, current);
    const content = files.textOf(name);
    if (content !== undefined) return site.compile(asFile(site, content));
    return failingScript(`Script file '${locateLooseFile(plan, name)}' is not a file for element: ${node.name}`);
  };
}
