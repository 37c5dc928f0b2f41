export interface Part {
  name: string;
  fileName: string | undefined;
  type: string;
  /** Where its content is in the body. */
  start: number;
  end: number;
}

/** The parts of a `multipart/form-data` body, whose first line is its boundary. None if it is malformed. */
export function partsOf(body: string): Part[] {
  const opening = /^--[^\r\n]+(?=\r\n)/.exec(body)?.[0];
  if (opening === undefined) return [];
  const parts: Part[] = [];
  for (let at = opening.length; !body.startsWith('--', at); ) {
    const start = body.indexOf('\r\n\r\n', at) + 4;
    const end = body.indexOf(`\r\n${opening}`, start);
    const head = body.slice(at, start);
    const name = /^content-disposition:.*?\bname=(?:"(.*?)"|([^\s;]+))/im.exec(head);
    if (start < 4 || end < 0 || name === null) return [];
    const fileName = /\bfilename="(.*?)"/i.exec(head)?.[1];
    const type = /^content-type:[ \t]*(.*)/im.exec(head)?.[1] ?? '';
    parts.push({ name: name[1] ?? name[2] ?? '', fileName, type, start, end });
    at = end + 2 + opening.length;
  }
  return parts;
}
