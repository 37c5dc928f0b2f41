import { basename } from 'node:path';
import { API_VERSION, GROUP } from '../../crds/names.ts';
import type { Packing } from './pack.ts';
import type { PlanProperty } from './plan-properties.ts';

export const LOAD_TEST_FILE = 'loadtest.yaml';
const NAME_REFERENCE_FILE = 'kustomizeconfig.yaml';

/** The fields of a LoadTest's spec that name an object of each kind. */
const REFERENCES = {
  ConfigMap: ['plan/configMap/name', 'propertiesFrom/configMapRef/name', 'podTemplate/spec/volumes/configMap/name'],
  Secret: [
    'plan/git/secretRef/name',
    'plan/url/secretRef/name',
    'propertiesFrom/secretRef/name',
    'podTemplate/spec/volumes/secret/secretName',
  ],
  PersistentVolumeClaim: ['plan/volume/claimName', 'podTemplate/spec/volumes/persistentVolumeClaim/claimName'],
};

export interface Project extends Packing {
  name: string;
  planPath: string;
  properties: readonly PlanProperty[];
}

/** The text of each manifest, by its file's name. */
export function manifests(project: Project): [name: string, text: string][] {
  return [
    [LOAD_TEST_FILE, loadTest(project)],
    ['kustomization.yaml', kustomization(project)],
    [NAME_REFERENCE_FILE, nameReferences()],
  ];
}

function loadTest({ name, planPath, properties }: Project): string {
  const entries = properties.map(({ name, value, caveat }) => {
    const isWholeNumber = /^(0|[1-9]\d{0,8})$/.test(value);
    const entry = `${scalar(name)}: ${isWholeNumber ? value : scalar(value)}`;
    return caveat === undefined ? `    ${entry}\n` : `    # ${entry}  # ${caveat}\n`;
  });
  const heading = properties.some(({ caveat }) => caveat === undefined) ? '  properties:\n' : '  # properties:\n';
  return `apiVersion: ${API_VERSION}
kind: LoadTest
metadata:
  name: ${scalar(name)}
spec:
  plan:
    configMap: {name: ${scalar(`${name}-plan`)}}
    path: ${scalar(planPath)}
  replicas: 1
${entries.length > 0 ? heading : ''}${entries.join('')}  # Without thresholds, a run fails only if every sample fails.
  # thresholds:
  #   - expect: p95 < 500ms
  #   - expect: errorRate < 1%
`;
}

function kustomization({ name, planPath, planKey, files }: Project): string {
  const entries = files.map(({ name, key, copy }) => {
    const path = copy ?? name;
    const note = copy ? `  # a copy; after an edit: gzip -9n < ${scalar(name)} > ${scalar(copy)}` : '';
    // kustomize itself takes a path's last name for the key.
    return `      - ${scalar(key === basename(path) && !path.includes('=') ? path : `${key}=${path}`)}${note}\n`;
  });
  const renaming = `# The plan's own name cannot be a key of a ConfigMap.
patches:
  - target: {kind: LoadTest, name: ${scalar(name)}}
    patch: |
      - {op: replace, path: /spec/plan/path, value: ${scalar(planKey)}}
`;
  return `apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [${LOAD_TEST_FILE}]
configurations: [${NAME_REFERENCE_FILE}]
configMapGenerator:
  - name: ${scalar(`${name}-plan`)}
    files:
${entries.join('')}${planKey === planPath ? '' : renaming}`;
}

function nameReferences(): string {
  const entries = Object.entries(REFERENCES).map(([kind, paths]) => {
    const fields = paths.map((path) => `      - {group: ${GROUP}, kind: LoadTest, path: spec/${path}}\n`);
    return `  - kind: ${kind}\n    version: v1\n    fieldSpecs:\n${fields.join('')}`;
  });
  return `# Lets kustomize follow generated and prefixed names into a LoadTest.\nnameReference:\n${entries.join('')}`;
}

/** Quotes all but plain words, since Kubernetes reads YAML 1.1, where `no` is false and `010` is 8. */
function scalar(text: string): string {
  const isWord = /^[a-z][\w./-]*$/i.test(text) && !/^(y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i.test(text);
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return isWord ? text : JSON.stringify(text).replace(/[\p{Cc}\u2028\u2029]/gu, escaped);
}
