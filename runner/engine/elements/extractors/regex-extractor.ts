import type { Match } from '../../../java/regex/pattern.ts';
import { PatternSyntaxError } from '../../../java/regex/syntax.ts';
import type { PostProcessorDefinition } from '../../element.ts';
import { derive } from '../../expression/template.ts';
import type { Variables } from '../../variables.ts';
import { isPatternFault, patternCompiler, REGEX_DIFFERENCES, usesJavaRegex } from '../regex-engine.ts';
import { DOCUMENT_DIFFERENCE } from '../sample-fields.ts';
import { matchSettings } from './match-settings.ts';
import { collectMatches, detached, type MatchWriter, storedCount, storeMatches } from './matches.ts';
import { compileSources, fieldToCheck } from './sources.ts';
import type { VariableNames } from './variable-names.ts';

function removeGroupsFrom(first: number, variables: Variables, names: VariableNames): void {
  const last = storedCount(variables, names.groupCount);
  for (let number = first; number <= last; number++) variables.remove(names.group(number));
}

/** In a template, `$1$` stands for group 1. */
function templateWriter(template: string, groupsMustExist: boolean): MatchWriter<Match> {
  const parts = template.split(/\$(\d+)\$/).map((part, index) => (index % 2 === 0 ? part : Number(part)));
  const highestGroup = Math.max(0, ...parts.filter((part) => typeof part === 'number'));
  return {
    write(variables, names, match) {
      if (groupsMustExist && highestGroup >= match.length) return;
      const groups = match.map((group) => group && detached(group));
      let value = '';
      for (const part of parts) value += typeof part === 'string' ? part : (groups[part] ?? 'null');
      variables.set(names.base, value);
      removeGroupsFrom(match.length, variables, names);
      for (let number = 0; number < match.length; number++) variables.set(names.group(number), groups[number]);
      variables.set(names.groupCount, String(match.length - 1));
    },
    removeDetails(variables, names) {
      removeGroupsFrom(0, variables, names);
      variables.remove(names.groupCount);
    },
  };
}

export const regexExtractor: PostProcessorDefinition = {
  kind: 'postProcessor',
  title: 'Regular Expression Extractor',
  tags: ['RegexExtractor'],
  differences: [...REGEX_DIFFERENCES, DOCUMENT_DIFFERENCE],
  compile(context) {
    const sources = compileSources(context, fieldToCheck(context, 'RegexExtractor.useHeaders'));
    const regex = context.text('RegexExtractor.regex');
    const patternOf = derive(regex, patternCompiler(context, regex));
    const writerOf = derive(context.text('RegexExtractor.template'), (text) =>
      templateWriter(text, usesJavaRegex(context)),
    );
    const { namesOf, matchNumberOf, storeDefault } = matchSettings(context, 'RegexExtractor');
    return {
      readsBody: sources.readsBody,
      process(user, result) {
        const names = namesOf(user);
        const matchNumber = matchNumberOf(user);
        storeDefault(user, names);
        const pattern = patternOf(user);
        try {
          if (pattern instanceof PatternSyntaxError) throw pattern;
          const texts = sources.texts(user, result);
          const matches = collectMatches(texts, matchNumber, (text, limit) => pattern.findAll(text, limit));
          storeMatches(user.variables, names, matches, matchNumber, writerOf(user));
        } catch (error) {
          if (!isPatternFault(error)) throw error;
          user.test.logFailure(`The regular expression of "${context.node.name}" failed: ${error.message}`);
        }
      },
    };
  },
};
