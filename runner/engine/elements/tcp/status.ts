import { existsSync } from 'node:fs';
import { readPropertiesFile } from '../../../properties/sources.ts';
import type { ElementContext } from '../../compile/element-context.ts';
import { findingAbout, locateLooseFile } from '../../data-files/locate.ts';
import { parseInteger } from '../../java-numbers.ts';
import type { SampleResult } from '../../sample-result.ts';
import { TcpFailure } from './failure.ts';

function statusMessages(context: ElementContext): ReadonlyMap<string, string> | undefined {
  const name = context.plan.properties.get('tcp.status.properties');
  if (!name) return undefined;
  const finding = findingAbout(context.plan, name, locateLooseFile);
  if (finding) context.warn(finding.code, finding.message);
  const file = locateLooseFile(context.plan, name);
  if (existsSync(file)) return readPropertiesFile(file);
  context.warn(
    'missing-file',
    `The file "${name}" of the property tcp.status.properties does not exist. Correct the path.`,
  );
  return undefined;
}

/** With the property `tcp.status.prefix`, a sample's code is taken from its response. */
export function statusReader(context: ElementContext): ((result: SampleResult) => void) | undefined {
  const prefix = context.plan.properties.get('tcp.status.prefix');
  if (!prefix) return undefined;
  context.warn(
    'inverted-status',
    'With the property tcp.status.prefix, JMeter 5.6.3 counts only the codes 400 to 599 as successes, and so does kubemeter. Check the code with a Response Assertion that ignores the status.',
  );
  const suffix = context.plan.properties.get('tcp.status.suffix') ?? '';
  const messages = statusMessages(context);
  return (result) => {
    const text = result.responseText;
    if (text === '') return;
    const start = text.indexOf(prefix);
    const end = start < 0 ? -1 : text.indexOf(suffix, start + prefix.length);
    if (end < 0) {
      result.responseCode = '999';
      result.responseMessage = 'Status value not found';
      result.success = false;
      return;
    }
    const code = text.slice(start + prefix.length, end);
    if (parseInteger(code) === undefined) {
      result.responseData = Buffer.alloc(0);
      throw new TcpFailure(`java.lang.NumberFormatException: For input string: "${code}"`);
    }
    result.responseCode = code;
    result.responseMessage =
      messages === undefined
        ? 'No status property file'
        : (messages.get(code) ?? 'Status code not found in properties');
    result.success &&= Number(code) >= 400 && Number(code) <= 599;
  };
}
