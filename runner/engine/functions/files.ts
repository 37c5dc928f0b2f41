import { readFileSync, writeFileSync } from 'node:fs';
import { type Charset, charsetNamed, UTF_8 } from '../../../common/charsets.ts';
import { messageOf } from '../../../common/errors.ts';
import { decimalFormat } from '../../java/decimal-format.ts';
import { movedPath, mustMove } from '../data-files/foreign-paths.ts';
import { requireTextFile } from '../data-files/inspect.ts';
import { LineReader } from '../data-files/line-reader.ts';
import { locateLooseFile, requireDataFile } from '../data-files/locate.ts';
import { describeMove } from '../data-files/locator.ts';
import { ElementFailure } from '../element-failure.ts';
import type { FunctionDefinition } from '../expression/function.ts';
import type { Evaluator } from '../expression/template.ts';
import { UserExit } from '../flow.ts';
import { parseInteger } from '../java-numbers.ts';
import { converted } from './arguments.ts';

const UNREADABLE = '**ERR**';
const LOOKS_BESIDE_PLAN =
  'A file that is not in the working folder is looked for beside the plan, and a missing one refuses the plan.';

function charsetOf(name: string): Charset {
  const charset = charsetNamed(name.trim() || 'UTF-8');
  if (charset === undefined) throw new ElementFailure(`The encoding "${name}" is unknown. Use one such as UTF-8.`);
  return charset;
}

/** JMeter logs a file's fault, and goes on with a mark in place of the value. */
function onFileError(mark: string, evaluate: Evaluator<string>): Evaluator<string> {
  return (user) => {
    try {
      return evaluate(user);
    } catch (error) {
      if (!(error instanceof Error && 'syscall' in error)) throw error;
      user.test.logFailure(`A function could not use its file: ${messageOf(error)}`);
      return mark;
    }
  };
}

const fileToString: FunctionDefinition = {
  name: '__FileToString',
  minArguments: 1,
  maxArguments: 3,
  differences: [LOOKS_BESIDE_PLAN],
  compile(call) {
    const name = call.argument(0);
    const charset = converted(call, 1, charsetOf);
    requireDataFile(call.context, name, locateLooseFile);
    const read: Evaluator<string> = (user) =>
      charset(user).decode(readFileSync(locateLooseFile(call.context.plan, name(user))));
    return call.storing(2, onFileError(UNREADABLE, read));
  },
};

/** With a first or last number, the name is a number format, and the files are read in turn. */
const stringFromFile: FunctionDefinition = {
  name: '__StringFromFile',
  minArguments: 1,
  maxArguments: 4,
  differences: [
    LOOKS_BESIDE_PLAN,
    'A file is read [as it was saved](files.md#data-files), without its blank last lines.',
  ],
  compile(call) {
    const [name, firstText, lastText] = [call.argument(0), call.argument(2), call.argument(3)];
    if (firstText.constant === '') requireTextFile(call.context, name, 'lines');
    let reader: LineReader | undefined;
    let opened = 0;
    const nextLine: Evaluator<string> = (user) => {
      const line = reader?.next();
      if (line !== undefined) return line;
      const first = parseInteger(firstText(user).trim());
      const number = (first ?? 1) + opened++;
      if (number > (parseInteger(lastText(user).trim()) ?? number)) throw new UserExit();
      const file = first === undefined ? name(user) : decimalFormat(name(user))(number);
      reader = new LineReader(locateLooseFile(call.context.plan, file), UTF_8);
      return reader.next() ?? UNREADABLE;
    };
    const read = onFileError(UNREADABLE, nextLine);
    if (call.arguments.length > 1) return call.storing(1, read);
    return (user) => {
      const line = read(user);
      user.variables.set('StringFromFile_', line);
      return line;
    };
  },
};

const stringToFile: FunctionDefinition = {
  name: '__StringToFile',
  minArguments: 2,
  maxArguments: 4,
  compile(call) {
    const { context } = call;
    context.plan.facts.writesFiles = true;
    const [name, content, append] = [call.argument(0), call.argument(1), call.argument(2)];
    const charset = converted(call, 3, charsetOf);
    context.checkAhead(name, (text) => {
      if (!mustMove(text.trim(), false)) return;
      const message = describeMove(text.trim(), movedPath(text.trim()));
      context.warn('output-moved', message);
      context.plan.files.neverRemark(message);
    });
    return onFileError('false', (user) => {
      const bytes = charset(user).encode(content(user).replaceAll('\\n', '\n'));
      writeFileSync(context.plan.files.placeToWrite(name(user).trim()), bytes, {
        flag: /^(true|)$/i.test(append(user).trim()) ? 'a' : 'w',
      });
      return 'true';
    });
  },
};

export const FILE_FUNCTIONS: readonly FunctionDefinition[] = [fileToString, stringFromFile, stringToFile];
