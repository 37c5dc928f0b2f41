import * as z from 'zod';
import { InputError, messageOf } from '../../common/errors.ts';

// Only what a plan needs, and leniently: each browser leaves out or nulls other fields.
const text = z.string().nullish();
const headers = z.array(z.object({ name: z.string(), value: z.string() })).nullish();

const postData = z.object({
  mimeType: text,
  text,
  encoding: text,
  params: z.array(z.object({ name: z.string(), value: text, fileName: text, contentType: text })).nullish(),
});

const entry = z.object({
  startedDateTime: z.string().refine((time) => !Number.isNaN(Date.parse(time)), 'expected a date and time'),
  time: z.number().nullish(),
  request: z.object({
    method: z.string(),
    url: z.string(),
    headers,
    postData: postData.nullish(),
    bodySize: z.number().nullish(),
  }),
  response: z
    .object({
      status: z.number().nullish(),
      headers,
      redirectURL: text,
      content: z.object({ size: z.number().nullish(), mimeType: text, text, encoding: text }).nullish(),
    })
    .nullish(),
  _resourceType: text,
  /** Chrome's. */
  _fromCache: z.unknown().optional(),
  /** Safari's. */
  _fetchType: text,
});

export type HarEntry = z.infer<typeof entry>;
export type HarPostData = z.infer<typeof postData>;

const har = z.object({ log: z.object({ entries: z.array(entry) }) });

export function parseHar(content: string, source: string): HarEntry[] {
  const refusal = (fault: string): InputError =>
    new InputError(
      'invalid-har',
      `${source}: is no HAR file: ${fault}. Export it again from the browser's Network panel.`,
    );
  let json: unknown;
  try {
    json = JSON.parse(content);
  } catch (error) {
    throw refusal(`its JSON is damaged or cut off (${messageOf(error)})`);
  }
  const { data, error } = har.safeParse(json);
  if (data) return data.log.entries;
  const [issue] = error.issues;
  throw refusal(`${z.core.toDotPath(issue?.path ?? [])}: ${issue?.message.replace(/^Invalid input: /, '')}`);
}
