import * as z from 'zod';
import { API_VERSION } from './names.ts';
import type { KubeObject } from './object.ts';
import { type LoadTestSpec, loadTestSpecSchema } from './spec.ts';
import type { LoadTestStatus, RunStatus } from './status.ts';

/** A LoadTest as users write it in a file. */
export const loadTestSchema = z.strictObject({
  apiVersion: z.literal(API_VERSION),
  kind: z.literal('LoadTest'),
  metadata: z.looseObject({ name: z.string().min(1), namespace: z.string().optional() }),
  spec: loadTestSpecSchema,
  status: z.unknown().optional(),
});

export interface LoadTest extends KubeObject {
  spec: LoadTestSpec;
  status?: LoadTestStatus;
}

export interface LoadTestRun extends KubeObject {
  spec: LoadTestSpec;
  status?: RunStatus;
}
