import { existsSync, statSync } from 'node:fs';
import { win32 } from 'node:path';
import type { ElementContext } from '../../../compile/element-context.ts';
import type { PlanContext } from '../../../compile/plan-context.ts';
import { locateDataFile, requireDataFile } from '../../../data-files/locate.ts';
import { deriveAll, type Evaluator, type Template } from '../../../expression/template.ts';
import type { HttpFailure } from '../response/failure.ts';
import { FileContents, MAX_UPLOAD_BYTES, TOO_LARGE } from './file-contents.ts';

/** A row of "Files Upload". */
export interface FileRow {
  readonly path: Template;
  readonly field: Template;
  readonly type: Template;
}

export interface Upload {
  readonly fileName: string;
  readonly field: string;
  readonly type: string;
  readonly content: Buffer | HttpFailure;
}

/** Reading a large file during the run would hold up other users' samples. */
function readBeforeRun(context: ElementContext, path: string): void {
  const { plan } = context;
  const file = locateDataFile(plan, path);
  if (existsSync(file) && statSync(file).size > MAX_UPLOAD_BYTES)
    context.unsupported(`An upload ${TOO_LARGE}, as "${path}" is,`);
  plan.hooks.start.push(() => void plan.shared(FileContents).read(locateDataFile(plan, path)));
}

export function readFileRows(context: ElementContext): FileRow[] {
  const { properties } = context;
  if (properties.text('HTTPSampler.FILE_NAME') !== '') {
    const remedy = 'To send it, add it under "Files Upload".';
    context.warn('ignored-file', `The file in the old property FILE_NAME is not sent, as in JMeter. ${remedy}`);
  }
  const saved = properties.bag('HTTPsampler.Files').bags('HTTPFileArgs.files');
  return saved
    .filter((row) => row.text('File.path') !== '')
    .map((row) => {
      const path = context.template(row.text('File.path'));
      requireDataFile(context, path);
      context.checkAhead(path, (text) => readBeforeRun(context, text));
      if (row.text('File.paramname') !== '' && row.text('File.mimetype') === '') {
        const remedy = 'Give it one, such as application/octet-stream.';
        context.warn('no-mime-type', `An upload has no MIME type, so its request fails, as in JMeter. ${remedy}`);
      }
      const field = context.template(row.text('File.paramname'));
      return { path, field, type: context.template(row.text('File.mimetype')) };
    });
}

/** Gives undefined while the path evaluates to nothing. */
export function compileUpload(plan: PlanContext, row: FileRow): Evaluator<Upload | undefined> {
  const files = plan.shared(FileContents);
  let path = '';
  const contentOf: Evaluator<Upload['content'] | undefined> = (user) => {
    path = row.path(user);
    return path === '' ? undefined : files.read(locateDataFile(plan, path));
  };
  return deriveAll<unknown, Upload | undefined>([contentOf, row.field, row.type], ([content, field, type]) =>
    content === undefined ? undefined : ({ fileName: win32.basename(path), field, type, content } as Upload),
  );
}
