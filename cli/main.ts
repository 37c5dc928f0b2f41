#!/usr/bin/env node
import { keepCompiledCode } from './program/compile-cache.ts';
import { dispatch } from './program/dispatch.ts';
import { realProcessState } from './program/process-state.ts';

keepCompiledCode(process.env);

const outputs = [process.stdout, process.stderr];
// A reader that has gone, as in `| head` or a closed terminal, must not cost a run its results.
for (const output of outputs) output.on('error', () => {});

const exitCode = await dispatch(process.argv.slice(2), realProcessState());
await Promise.all(outputs.map((output) => new Promise((flushed) => output.write('', flushed))));
process.exit(exitCode);
