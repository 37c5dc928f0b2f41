import { resolve } from 'node:path';
import { crc32 } from 'node:zlib';
import { type RunnerLaunch, workFolderOf } from '../../protocol/launch.ts';
import type { PlanRequest } from '../engine-contract.ts';

/** A runner's side of the waits between the stages of a split run. */
export class StageBarrier {
  readonly #announce: (stage: number) => void;
  #released = 0;
  #awaited: { stage: number; pass(): void } | undefined;

  constructor(announce: (stage: number) => void) {
    this.#announce = announce;
  }

  meet(stage: number): Promise<void> {
    this.#announce(stage);
    return new Promise((pass) => {
      this.#awaited = { stage, pass };
      this.release(this.#released);
    });
  }

  release(stage = 0): void {
    this.#released = Math.max(this.#released, stage);
    if (this.#awaited !== undefined && this.#awaited.stage <= this.#released) this.#awaited.pass();
  }
}

/** What an engine must know to take only this runner's share. */
export function shareOf(
  launch: Pick<
    RunnerLaunch,
    'runner' | 'replicas' | 'distribution' | 'splitFiles' | 'operatorUrl' | 'run' | 'spoolFolder' | 'workFolder'
  >,
  folder: string,
  barrier: Pick<StageBarrier, 'meet'>,
): Pick<PlanRequest, 'split' | 'splitFiles'> {
  const { runner, replicas, distribution, splitFiles: names = [] } = launch;
  // The same on all runners and new for each run: a cluster's runs differ in their id, and local ones in their port.
  const seed = 1 + crc32(launch.operatorUrl + launch.run);
  const isSplit = distribution === 'Split' && replicas > 1;
  const pieceFolder = resolve(workFolderOf(launch), 'pieces');
  return {
    split: isSplit ? { runner, replicas, seed, meet: (stage) => barrier.meet(stage) } : undefined,
    splitFiles: names.length > 0 ? { runner, replicas, names, folder, pieceFolder } : undefined,
  };
}
