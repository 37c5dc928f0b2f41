import { MAX_LOCAL_REPLICAS } from '../../cli/run.ts';
import { MAX_REPLICAS, MAX_THRESHOLDS } from '../../crds/spec.ts';
import { MAX_STATUS_LABELS } from '../../operator/coordinator/run-status.ts';
import { MAX_RUNS } from '../../operator/monitoring/run-metrics.ts';
import { MAX_EVENT_BYTES, MAX_STATUS_BYTES } from '../../operator/reconcile/status-writer.ts';
import { MAX_REPLACEMENTS } from '../../operator/run/replacements.ts';
import { MAX_WARNING_BYTES, MAX_WARNINGS } from '../../operator/run/warnings.ts';
import { MAX_MESSAGE_BYTES, MAX_REPORTED_PROBLEMS } from '../../protocol/bounded-report.ts';
import { DEFAULT_SPOOL_BYTES } from '../../protocol/launch.ts';
import { MAX_SEGMENT_BYTES } from '../../protocol/routes.ts';
import { MAX_METRIC_LABELS } from '../../results/figures/label-overflow.ts';
import { MAX_LABEL_LENGTH, MAX_LABELS } from '../../results/figures/summary.ts';
import { MAX_ROW_BYTES } from '../../results/reading/csv-source.ts';
import { MAX_CODES, MAX_VALUE_LENGTH } from '../../runner/agent/sample-tallies.ts';
import { MAX_COOKIES } from '../../runner/engine/elements/http/cookies/cookie-manager.ts';
import { MAX_UPLOAD_BYTES } from '../../runner/engine/elements/http/request/file-contents.ts';
import { MAX_BODY_BYTES } from '../../runner/engine/elements/http/transport/response-body.ts';
import { MAX_HEAD_BYTES } from '../../runner/engine/elements/http/transport/response-parser.ts';
import { MAX_ORIGINS } from '../../runner/engine/elements/http/transport/user-connections.ts';
import { MAX_CALL_DEPTH } from '../../runner/engine/expression/syntax.ts';
import { MAX_DEPTH, MAX_ELEMENTS, MAX_PLAN_BYTES, MAX_SCOPE_USES, MAX_XML_TAGS } from '../../runner/plan/limits.ts';
import { TIME_LIMIT_MS } from '../../runner/script/runtime/watchdog.ts';
import { SOURCE_LIMITS } from '../../runner/source/limits.ts';

const count = (value: number): string => value.toLocaleString('en');

function size(bytes: number): string {
  const power = [3, 2, 1].find((each) => bytes % 1024 ** each === 0) ?? 0;
  return `${count(bytes / 1024 ** power)} ${['bytes', 'KiB', 'MiB', 'GiB'][power]}`;
}

const TOO_LARGE = 'Refused: `plan-too-large`';
const SOURCE_TOO_LARGE = 'Refused: `source-too-large`';

const ROWS: Record<string, [what: string, limit: string, pastIt: string][]> = {
  Plan: [
    [
      'Its file; all the files that it includes; its text with modules and includes in place; its variables',
      `${size(MAX_PLAN_BYTES)} each`,
      TOO_LARGE,
    ],
    ['XML tags in a file', count(MAX_XML_TAGS), TOO_LARGE],
    ['Elements, with modules and includes in place', count(MAX_ELEMENTS), TOO_LARGE],
    ['Depth of tags, and of elements through modules and includes', count(MAX_DEPTH), TOO_LARGE],
    ['Timers, assertions and the like, times the elements in their scope', count(MAX_SCOPE_USES), TOO_LARGE],
    [
      'Depth of functions in `${...}`',
      count(MAX_CALL_DEPTH),
      'Refused: `invalid-expression`. Reached through `__eval`, the sample is dropped and logged.',
    ],
    [
      'Time for which a [script](scripts.md) neither ends nor sleeps',
      `${TIME_LIMIT_MS / 1000} s`,
      'The run fails: `script-timeout`',
    ],
  ],
  '[Source](plan-sources.md)': [
    [
      'A download or repository, before and after unpacking; the unpacked keys of a ConfigMap',
      size(SOURCE_LIMITS.bytes),
      SOURCE_TOO_LARGE,
    ],
    ['Files in a download or repository', count(SOURCE_LIMITS.files), SOURCE_TOO_LARGE],
    ['Time to fetch it', `${SOURCE_LIMITS.timeMs / 60_000} min`, 'Errored: `source-timeout`'],
    [
      'Entries [searched for a file](files.md#finding-files)',
      count(SOURCE_LIMITS.files),
      "Only the plan's folder is searched; if that is past it too, nothing is",
    ],
  ],
  '[HTTP](http.md#limits)': [
    [
      'A response body that is kept, before and after decompression',
      size(MAX_BODY_BYTES),
      'The sample fails. All users also share [a budget](runner.md#memory).',
    ],
    ['Response headers', size(MAX_HEAD_BYTES), 'The sample fails'],
    [
      'A file that a request uploads',
      size(MAX_UPLOAD_BYTES),
      'The plan [needs JMeter](engines.md). If only the run can name the file, the sample fails.',
    ],
    ['Cookies of a user', count(MAX_COOKIES), 'The oldest is dropped'],
    ['Servers that a user is connected to', count(MAX_ORIGINS), 'The oldest connection is closed'],
  ],
  TCP: [['A response; servers that a user is connected to', 'As for HTTP', 'As for HTTP']],
  Run: [
    [
      'Replicas in a cluster',
      count(MAX_REPLICAS),
      'The API server refuses the LoadTest. Administrators can set [lower caps](../security.md#caps).',
    ],
    ['Replicas of `kubemeter run`', count(MAX_LOCAL_REPLICAS), 'Exit 2'],
    ['Replacements of a runner before the start', count(MAX_REPLACEMENTS), 'The run is Errored'],
    [
      "Results that wait on a [runner's](runner.md) disk, by default",
      size(DEFAULT_SPOOL_BYTES),
      'The runner stops its load',
    ],
    ['Thresholds', count(MAX_THRESHOLDS), 'The LoadTest is refused'],
  ],
  '[Results](results.md)': [
    ['Labels with figures of their own', count(MAX_LABELS), 'The longest names share `(other labels)`'],
    ['Characters of a label in figures', count(MAX_LABEL_LENGTH), 'Cut; the result file keeps it whole'],
    [
      'One upload of results, a [segment](storage.md)',
      size(MAX_SEGMENT_BYTES),
      'Refused. A runner starts a new segment at half of it.',
    ],
    ['A row that `kubemeter report` reads', size(MAX_ROW_BYTES), 'Exit 2'],
  ],
  Status: [
    ['Labels', count(MAX_STATUS_LABELS), 'Those with the fewest samples share `(other labels)`'],
    ['Warnings', `${MAX_WARNINGS} of ${size(MAX_WARNING_BYTES)}`, 'Cut. `kubemeter check` lists all.'],
    ['Findings that a runner reports', count(MAX_REPORTED_PROBLEMS), 'The least severe are left out'],
    ['A message', size(MAX_MESSAGE_BYTES), 'Cut'],
    ["An event's message", size(MAX_EVENT_BYTES), 'Cut'],
  ],
  '[Metrics](../metrics.md)': [
    ['Labels of each kind in a runner', count(MAX_METRIC_LABELS), 'The rest count as `(other)`, with a warning'],
    ['Response codes in a runner', count(MAX_CODES), 'The rest count as `(other)`'],
    ['Characters of a label or code', count(MAX_VALUE_LENGTH), 'Cut'],
    ['Runs that the operator shows', count(MAX_RUNS), 'Counted in `omitted_runs`'],
  ],
};

export function limitsPage(): Record<string, string> {
  const rows = Object.entries(ROWS).flatMap(([area, limits]) =>
    limits.map((cells, index) => `| ${[index === 0 ? area : '', ...cells].join(' | ')} |`),
  );
  const blocks = [
    '<!-- Generated from the code\'s constants by "npm run generate". Edit scripts/generators/limits.ts. -->',
    '# Limits',
    `A plan or source that is refused sends no load, and \`kubemeter check\` gives the same error. Below the limits, time and
memory [grow in line with the plan](../performance.md#large-plans). The limits on scripts, HTTP and TCP are the native engine's.`,
    ['| Area | What | Limit | Past it |', '| --- | --- | --- | --- |', ...rows].join('\n'),
    `Whatever the plan, status takes less than ${size(MAX_STATUS_BYTES)}, beside the thresholds' labels and the live properties that it
repeats from the spec. [Resources](../resources.md) has the bounds of single fields.`,
  ];
  return { 'docs/reference/limits.md': `${blocks.join('\n\n')}\n` };
}
