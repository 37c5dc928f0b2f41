// Bundles the modules, since loading hundreds of small files would dominate a short run's start-up.
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import manifest from '../package.json' with { type: 'json' };
import { licenceNotices } from './licence-notices.js';

/** The packages that a run loads before its first request. The others are loaded when needed, from node_modules. */
const BUNDLED = new Set([
  'commander',
  'fastest-levenshtein',
  'htmlparser2',
  'pino',
  'prom-client',
  'string-width',
  'yaml',
  'zod',
]);

/** Puts the script compilers behind a `require` of their own entry point, since `import()` cannot serve a sync call. */
const compilersOnDemand = {
  name: 'compilers-on-demand',
  setup(bundler) {
    const namespace = 'on-demand';
    bundler.onResolve({ filter: /\/script\/compilers\.ts$/ }, ({ kind }) =>
      kind === 'entry-point' ? undefined : { path: 'compilers', namespace },
    );
    bundler.onLoad({ filter: /./, namespace }, () => ({
      contents: `import { createRequire as requireFrom } from 'node:module';
        export const compilers = () => requireFrom(import.meta.url)('./compilers.js').compilers();`,
    }));
  },
};

rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: { main: 'cli/main.ts', compilers: 'runner/script/compilers.ts' },
  plugins: [compilersOnDemand],
  outdir: 'dist/cli',
  bundle: true,
  splitting: true,
  external: Object.keys(manifest.dependencies).filter((name) => !BUNDLED.has(name)),
  // Bundled CommonJS packages ask for Node's own modules with `require`.
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  sourcemap: 'linked',
  sourcesContent: false,
  metafile: true,
  logLevel: 'warning',
});
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', licenceNotices(Object.keys(metafile.inputs)));
chmodSync('dist/cli/main.js', 0o755);
