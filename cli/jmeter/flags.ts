import { InvalidArgumentError, Option } from 'commander';
import { InputError } from '../../common/errors.ts';
import type { EngineChoice } from '../../crds/engines.ts';
import { engineOption } from '../flags/engine-flag.ts';
import { addPropertyFlags, type PropertyFlag, parseAssignment } from '../flags/property-flags.ts';
import { collect, newCommand } from '../program/command.ts';
import type { ProcessState } from '../program/process-state.ts';

interface Options {
  nongui?: boolean;
  testfile?: string;
  reportatendofloadtests?: boolean;
  reportoutputfolder?: string;
  reportonly?: string;
  engine?: EngineChoice;
  logfile?: string;
  forceDeleteResultFile?: boolean;
  propfile?: string;
  jmeterlogfile?: string;
  loglevel?: string[];
  proxyScheme?: string;
  proxyHost?: string;
  proxyPort?: string;
  nonProxyHosts?: string;
  username?: string;
  password?: string;
}

export interface JMeterFlags extends Options {
  /** The plan, or the result file of -g. */
  testfile: string;
  /** -J and -q */
  properties: PropertyFlag[];
  /** -D and -S */
  systemProperties: PropertyFlag[];
  /** -G */
  globalProperties: PropertyFlag[];
}

const REMOTE = 'kubemeter has no remote servers. Use "kubemeter run PLAN --replicas N", or replicas in a LoadTest.';

const REFUSED: readonly [flags: string, remedy: string][] = [
  ['-r, --runremote', REMOTE],
  ['-R, --remotestart <hosts>', REMOTE],
  ['-s, --server', REMOTE],
];

/** Scripts pass these, and they mean nothing without a Java installation or remote servers. */
const WITHOUT_EFFECT = ['-d, --homedir <folder>', '-i, --jmeterlogconf <file>', '-X, --remoteexit'];

function parsePort(text: string): string {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a port number.');
  return text;
}

function inputOf({ nongui, testfile, logfile, reportonly, reportatendofloadtests }: Options): string {
  const misuse = (message: string): InputError => new InputError('flag-misuse', message);
  if (reportonly !== undefined) {
    if (!nongui && logfile === undefined) return reportonly;
    throw misuse('-g runs no test, so it takes neither -n nor -l. For a report after a test, use -e.');
  }
  if (!nongui) throw misuse("required option '-n, --nongui' not specified. Give -n -t PLAN, or -g FILE.");
  if (testfile === undefined) throw misuse("required option '-t, --testfile <plan>' not specified.");
  if (reportatendofloadtests && logfile === undefined) throw misuse('-e reports on the result file. Add -l FILE.');
  return testfile;
}

export function parseJMeterFlags(args: string[], state: ProcessState): JMeterFlags {
  const systemProperties: PropertyFlag[] = [];
  const globalProperties: PropertyFlag[] = [];
  const command = newCommand('', state)
    .usage('-n -t <plan> [options] | -g <file> [-o <folder>]')
    .description("Runs a plan as JMeter's non-GUI mode does.")
    .helpOption('-?, --help')
    .option('-n, --nongui', 'run without a GUI')
    .option('-t, --testfile <plan>', 'the .jmx file')
    .addOption(engineOption())
    .option('-l, --logfile <file>', 'append the samples to this result file')
    .option('-f, --forceDeleteResultFile', 'replace result files and a report that exist')
    .option('-e, --reportatendofloadtests', 'write a report of the -l file when the test ends')
    .option('-g, --reportonly <file>', 'only write a report of this result file')
    .option('-o, --reportoutputfolder <folder>', 'an empty or new folder for the report (default: report-output)')
    .option('-j, --jmeterlogfile <file>', "write the run's log to this file")
    .option('-L, --loglevel <[category=]level>', 'the level of that log, such as DEBUG or WARN', collect)
    .option('-p, --propfile <file>', 'read this file in the place of jmeter.properties');
  const properties = addPropertyFlags(command);
  command
    .option('-G, --globalproperty <name=value|file>', 'set properties that no other source sets', (text) =>
      globalProperties.push(text.includes('=') ? parseAssignment(text) : { file: text }),
    )
    .option('-D, --systemproperty <name=value>', 'set a system property', (text) =>
      systemProperties.push(parseAssignment(text)),
    )
    .option('-S, --systemPropertyFile <file>', 'read system properties', (file) => systemProperties.push({ file }))
    .option('-H, --proxyHost <host>', 'send requests through this proxy')
    .option('-P, --proxyPort <port>', "the proxy's port", parsePort)
    .option('-E, --proxyScheme <scheme>', "the proxy's scheme")
    .option('-N, --nonProxyHosts <hosts>', 'hosts to reach directly, such as "*.test|localhost"')
    .option('-u, --username <name>', 'the user name for the proxy')
    .option('-a, --password <password>', 'the password for the proxy');
  for (const flags of WITHOUT_EFFECT) command.addOption(new Option(flags).hideHelp());
  for (const [flags, remedy] of REFUSED) {
    const option = new Option(flags).hideHelp();
    command.addOption(option).on(`option:${option.name()}`, () => {
      throw new InputError('unsupported-flag', `${option.short} is not supported: ${remedy}`);
    });
  }
  const options = command.parse(args, { from: 'user' }).opts<Options>();
  if ((options.proxyHost === undefined) !== (options.proxyPort === undefined)) {
    throw new InputError('incomplete-proxy', 'A proxy needs both its host and its port. Give -H and -P together.');
  }
  return { ...options, testfile: inputOf(options), properties, systemProperties, globalProperties };
}
