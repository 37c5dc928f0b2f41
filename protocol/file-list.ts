import * as z from 'zod';
import { isPlainName } from '../results/stores/store.ts';

/** Beside a run's files. It names them, so that a client also fetches those of a later release. */
export const FILE_LIST = 'index.json';

export const fileListSchema = z.object({ version: z.literal(1), files: z.array(z.string().refine(isPlainName)) });
export type FileList = z.infer<typeof fileListSchema>;
