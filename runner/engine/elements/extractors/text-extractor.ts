import type { ElementContext } from '../../compile/element-context.ts';
import type { PostProcessor } from '../../element.ts';
import type { User } from '../../run/user.ts';
import { matchSettings } from './match-settings.ts';
import { collectMatches, detached, type MatchWriter, storeMatches } from './matches.ts';
import type { Sources } from './sources.ts';

/** Finds up to `limit` matches in a text. */
export type Search = (text: string, limit: number) => string[];

const WRITER: MatchWriter<string> = { write: (variables, names, match) => variables.set(names.base, detached(match)) };

/** An extractor whose matches are plain texts, and whose properties start with `prefix`. */
export function compileTextExtractor(
  context: ElementContext,
  prefix: string,
  sources: Sources,
  searchOf: (user: User) => Search,
): PostProcessor {
  const { namesOf, matchNumberOf, storeDefault } = matchSettings(context, prefix);
  return {
    readsBody: sources.readsBody,
    process(user, result) {
      const names = namesOf(user);
      const matchNumber = matchNumberOf(user);
      storeDefault(user, names);
      const search = searchOf(user);
      try {
        const matches = collectMatches(sources.texts(user, result), matchNumber, search);
        storeMatches(user.variables, names, matches, matchNumber, WRITER);
      } catch (error) {
        user.test.logFailure(`The search of "${context.node.name}" failed: ${(error as Error).message}`);
      }
    },
  };
}
