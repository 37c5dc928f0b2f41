import type { IncomingMessage, ServerResponse } from 'node:http';
import { RunError } from '../../common/errors.ts';

/** A sender whose node has gone would otherwise hold up the uploads behind its own. */
const SILENCE_MS = 10_000;

/** Ends a request with a status of 400 or more. */
export class Refused extends RunError {
  readonly status: number;

  constructor(status: number, code: string, message: string) {
    super(code, message);
    this.status = status;
  }
}

export function runIsOver(): Refused {
  return new Refused(410, 'run-over', 'the run is over');
}

export const NOT_LEADER = 'not-leader';

export function notLeader(): Refused {
  return new Refused(503, NOT_LEADER, 'this operator has paused, because it could not renew its Lease');
}

export function notFound(): Refused {
  return new Refused(404, 'not-found', 'there is nothing at this address');
}

export function sendJson(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

export async function readBody(request: IncomingMessage, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  const { socket } = request;
  // The server drops a connection that times out.
  socket.setTimeout(SILENCE_MS);
  // Reads past the limit without keeping, since a sender that is cut off sees no refusal and tries again.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= limit) chunks.push(chunk);
  }
  socket.setTimeout(0);
  if (size > limit) throw new Refused(413, 'too-large', `the upload has ${size} bytes; the limit is ${limit}`);
  return Buffer.concat(chunks);
}
