import type { CommandModule } from './program/command.ts';

interface CommandEntry {
  name: string;
  summary: string;
  /** Only the chosen command is loaded: start-up stays quick, and a runner never loads the Kubernetes client. */
  load(): Promise<CommandModule>;
}

export const commands: readonly CommandEntry[] = [
  { name: 'run', summary: 'Run a .jmx plan or a LoadTest on this machine', load: () => import('./run.ts') },
  {
    name: 'check',
    summary: 'Find errors in a plan and advise, without sending load',
    load: () => import('./check.ts'),
  },
  { name: 'debug', summary: 'Run a plan once, showing each request and response', load: () => import('./debug.ts') },
  { name: 'report', summary: 'Merge JTL files into one summary and report', load: () => import('./report.ts') },
  { name: 'init', summary: 'Write a LoadTest and a kustomization for a plan', load: () => import('./init.ts') },
  { name: 'record', summary: 'Write a plan from what a browser or curl sends', load: () => import('./record.ts') },
  { name: 'import', summary: 'Write a plan from a HAR file or curl commands', load: () => import('./import.ts') },
  { name: 'calibrate', summary: 'Measure what one runner can do here', load: () => import('./calibrate.ts') },
  { name: 'wait', summary: 'Follow a LoadTest in a cluster to its verdict', load: () => import('./wait.ts') },
  { name: 'results', summary: "Download a run's files from a cluster", load: () => import('./results.ts') },
  { name: 'stop', summary: "Stop a LoadTest's run and keep its results", load: () => import('./stop.ts') },
  { name: 'rerun', summary: 'Start a new run of a LoadTest', load: () => import('./rerun.ts') },
  { name: 'set', summary: 'Change properties while a LoadTest runs', load: () => import('./set.ts') },
  { name: 'exec', summary: 'Run a script inside a running engine', load: () => import('./exec.ts') },
  { name: 'runner', summary: "A runner pod's entry point", load: () => import('./runner.ts') },
  { name: 'operator', summary: 'Run the LoadTests of a cluster', load: () => import('./operator.ts') },
];
