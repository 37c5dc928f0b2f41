import nodeModule from 'node:module';
import { isAbsolute, join } from 'node:path';

/** Node 22 and later can keep compiled modules for the next start. They go on without if the folder is not writable. */
export function keepCompiledCode(env: NodeJS.ProcessEnv): void {
  const caches = env.XDG_CACHE_HOME || join(env.HOME ?? '', '.cache');
  const { enableCompileCache } = nodeModule as { enableCompileCache?: (folder: string) => unknown };
  if (isAbsolute(caches)) enableCompileCache?.(join(caches, 'kubemeter', 'compiled'));
}
