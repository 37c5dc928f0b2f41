import type { Field } from './field.ts';
import type { Chain } from './redirects.ts';

export interface Parameter {
  value: Field;
  /** Of a part of a multipart body. */
  type?: string;
}

interface Upload {
  /** From the plan's folder. */
  path: string;
  content: Buffer;
  /** Empty if the file is the whole body. */
  field: string;
  type: string;
}

export interface Content {
  parameters: Parameter[];
  uploads: Upload[];
  raw?: Field;
  multipart?: boolean;
}

export interface Server {
  protocol: string;
  host: Field;
  port: Field;
}

/** Where an extractor looks, and for what. */
export type Query =
  | { kind: 'css'; selector: string; attribute: string }
  | { kind: 'json'; path: string }
  | { kind: 'regex'; pattern: string; inHeaders: boolean };

export interface Extractor {
  variable: string;
  query: Query;
  /** From 1. */
  match: number;
  /** Whether it reads the hops of a redirect, and not just the last answer. */
  inHops: boolean;
}

/** One sampler of the plan. */
export interface Step {
  chain: Chain;
  /** Absent if `path` is a whole URL. */
  server: Server | undefined;
  path: Field;
  headers: Field[];
  content: Content;
  /** Variables to set before the request. */
  assignments: { variable: string; value: Field }[];
  extractors: Extractor[];
}
