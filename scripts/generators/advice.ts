import { MAX_FAULTS_OF_A_RULE } from '../../authoring/advice/advise.ts';
import { RULES } from '../../authoring/advice/rules/index.ts';

const INTRODUCTION = `<!-- Generated from authoring/advice/rules by "npm run generate". -->
# Advice

[\`kubemeter check\`](cli.md#check) applies these rules to plans for either engine. Advice never stops a run.

\`\`\`sh
kubemeter check --strict --ignore heavy-listener loadtest.yaml
\`\`\`

\`--strict\` exits 2 on any advice or warning, and \`--ignore\` leaves a code out. The rules read what runs: enabled
elements, with modules and includes in place. A fault that repeats is one finding, which names the other lines. A rule
lists at most ${MAX_FAULTS_OF_A_RULE} different faults, and counts the rest.

| Code | Severity | When | Remedy |
| --- | --- | --- | --- |
`;

export function advicePage(): Record<string, string> {
  const rows = RULES.map(
    ({ code, severity, description, remedy }) =>
      `| \`${code}\` | ${severity} | ${description} | ${remedy.replace(/__\w+/g, '`$&`')} |\n`,
  );
  return { 'docs/reference/advice.md': INTRODUCTION + rows.join('') };
}
