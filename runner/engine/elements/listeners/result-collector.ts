import { messageOf } from '../../../../common/errors.ts';
import type { JtlWriter } from '../../../../results/jtl/jtl-writer.ts';
import type { ListenerDefinition } from '../../element.ts';
import { outputPath, warnIfMoved } from './files/output-path.ts';
import { ResultFiles, resultFormat } from './files/result-files.ts';
import { saveConfigOfListener } from './files/save-config.ts';

export const resultCollector: ListenerDefinition = {
  kind: 'listener',
  title: 'View Results Tree, Summary Report, Simple Data Writer and the other result viewers',
  tags: ['ResultCollector', 'kg.apc.jmeter.vizualizers.CorrectedResultCollector'],
  differences: [
    'A file that cannot be written where the plan says goes below `kubemeter-output` in the working directory, with a warning.',
    'With several replicas, each runner writes its own file, with `-runner-N` before the extension.',
    'An XML file has no `samplerData` tag for a sample whose sampler data is empty.',
  ],
  compile(context) {
    const { plan, properties } = context;
    if (properties.text('filename') === '') return undefined;
    const format = resultFormat(context, saveConfigOfListener(properties, plan.properties));
    if (format === undefined) return undefined;
    const name = context.text('filename');
    const errorsOnly = properties.flag('ResultCollector.error_logging');
    const takesAll = errorsOnly === properties.flag('ResultCollector.success_only_logging');
    // JMeter's -f looks at names before it evaluates them.
    const replace = plan.commandLine?.replaceResultFiles === true && name.constant !== undefined;
    const files = plan.shared(ResultFiles);
    let writer: JtlWriter | undefined;

    warnIfMoved(context, name);
    plan.hooks.start.push((user) => {
      const text = name(user);
      if (text === '') return;
      const { path } = outputPath(plan, text);
      try {
        writer = files.open(user.test, path, format, { essential: false, replace });
        plan.log.info(`The listener "${context.node.name}" writes to ${path}`);
      } catch (error) {
        plan.log.warn(`The listener "${context.node.name}" is left out. ${messageOf(error)}.`);
      }
    });
    return {
      readsBody: format.readsBody,
      onSample(user, result): void {
        if (takesAll || result.success !== errorsOnly) writer?.write(format.print(result, user.variables));
      },
    };
  },
};
