import { expect, test } from 'vitest';
import { readLaunch } from '../../protocol/launch.ts';
import { resource } from '../testing/objects.ts';
import { runnerPod } from './runner-pod.ts';

const runner = (fields) => ({ spec: { containers: [{ name: 'runner', ...fields }] } });

function podOf(spec, ...podTemplates) {
  return runnerPod(resource('a-1', { spec }), 0, { operatorUrl: 'http://operator', image: 'image', podTemplates });
}

test("a run's template merges by name over the administrator's", () => {
  const administrator = runner({
    resources: { requests: { cpu: '1', memory: '1Gi' } },
    env: [{ name: 'A', value: '1' }],
  });
  const fromSecret = { name: 'A', valueFrom: { secretKeyRef: { name: 's', key: 'k' } } };
  const podTemplate = runner({ resources: { requests: { cpu: '2' } }, env: [fromSecret], workingDir: null });
  const [container, ...others] = podOf({ podTemplate }, administrator).spec.containers;
  expect(others).toEqual([]);
  expect(container).toMatchObject({ image: 'image', resources: { requests: { cpu: '2', memory: '1Gi' } } });
  expect(container.env).toEqual([{ name: 'KUBEMETER_LAUNCH', value: expect.any(String) }, fromSecret]);
  expect(container).not.toHaveProperty('workingDir');
});

test('the runner is told to mask every Secret that is mounted for it, and no ConfigMap', () => {
  const plan = { git: { url: 'https://git.example/plans', secretRef: { name: 'git' } } };
  const { spec } = podOf({
    plan,
    propertiesFrom: [{ configMapRef: { name: 'open' } }, { secretRef: { name: 'login' } }],
  });
  const [{ env, volumeMounts }] = spec.containers;
  const secretAt = ({ path }) => {
    const mount = volumeMounts.find(({ mountPath }) => mountPath === path);
    return spec.volumes.find(({ name }) => name === mount.name).secret?.secretName;
  };
  expect(readLaunch({ [env[0].name]: env[0].value }).secretSources.map(secretAt)).toEqual(['login', 'git']);
});

test('a template can neither make load repeat nor hide the pod from the operator', () => {
  const metadata = { labels: { team: 'shop', 'kubemeter.dev/runner': '7' } };
  expect(podOf({ podTemplate: { metadata, spec: { restartPolicy: 'Always' } } })).toMatchObject({
    metadata: { labels: { team: 'shop', 'kubemeter.dev/runner': '0' } },
    spec: { restartPolicy: 'Never' },
  });
});

test('added containers are restricted unless they say otherwise', () => {
  const containers = [{ name: 'proxy', securityContext: { capabilities: { add: ['NET_BIND_SERVICE'] } } }];
  expect(podOf({ podTemplate: { spec: { containers } } }).spec.containers[1].securityContext).toEqual({
    allowPrivilegeEscalation: false,
    capabilities: { drop: ['ALL'], add: ['NET_BIND_SERVICE'] },
  });
});

test('a file name is not expanded by the kubelet', () => {
  expect(podOf({ propertyFiles: ['$(HOME)'] }).spec.containers[0].env[0].value).toContain('"$$(HOME)"');
});

const nodeOptionsOf = (spec) => podOf(spec).spec.containers[0].env.filter(({ name }) => name === 'NODE_OPTIONS');

test.each([
  ['1Gi', 720, 16],
  ['256Mi', 168, 8],
  ['1.5G', 1024, 16],
  ['2e9', 1382, 16],
  [2 ** 33, 6096, 16],
  ['1073741824000m', 720, 16],
])('a memory limit of %s gives a native runner a heap of %d MiB', (memory, old, semi) => {
  expect(nodeOptionsOf({ podTemplate: runner({ resources: { limits: { memory } } }) })).toEqual([
    { name: 'NODE_OPTIONS', value: `--max-old-space-size=${old} --max-semi-space-size=${semi}` },
  ]);
});

test("the heap is left alone without a limit, beside JMeter, and where a template sets Node's options", () => {
  const resources = { limits: { memory: '1Gi' } };
  const env = [{ name: 'NODE_OPTIONS', value: '--max-old-space-size=100' }];
  expect(nodeOptionsOf({})).toEqual([]);
  expect(nodeOptionsOf({ engine: 'JMeter', podTemplate: runner({ resources }) })).toEqual([]);
  expect(nodeOptionsOf({ podTemplate: runner({ resources, env }) })).toEqual(env);
});
