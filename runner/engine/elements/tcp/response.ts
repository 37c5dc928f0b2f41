import { now } from '../../clock.ts';
import type { SampleResult } from '../../sample-result.ts';
import { ResponseBody } from '../http/transport/response-body.ts';
import { CLIENT_PACKAGE, type TcpClient } from './clients.ts';
import type { TcpConnection } from './connection.ts';
import { TcpFailure, TcpTimeout } from './failure.ts';

class TooLarge extends TcpFailure {}

/** Puts what was read in the result, also when reading fails. It has the bounds of an HTTP body. */
export async function readResponse(
  client: TcpClient,
  connection: TcpConnection,
  endByte: number | undefined,
  result: SampleResult,
): Promise<void> {
  const body = new ResponseBody(undefined, Number.POSITIVE_INFINITY, 0);
  const collect = (chunk: Buffer): void => {
    if (body.size === 0) result.latency = now() - result.startTime;
    const failure = body.add(chunk, 0, chunk.length);
    if (failure === undefined) return;
    body.release();
    throw new TooLarge(`${failure.exception}: ${failure.message}`);
  };
  try {
    await client.read(connection, endByte, collect);
  } catch (error) {
    if (error instanceof TooLarge || !(error instanceof TcpFailure)) throw error;
    throw new TcpFailure(
      `${CLIENT_PACKAGE}ReadException: ${client.readFailure(body.size, error instanceof TcpTimeout)}`,
    );
  } finally {
    const held = body.finish();
    body.release();
    result.responseData = client.show(Buffer.isBuffer(held) ? held : Buffer.alloc(0));
  }
}
