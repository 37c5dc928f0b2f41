import { type Charset, charsetNamed, UTF_8 } from '../../../../common/charsets.ts';
import { parseInteger } from '../../java-numbers.ts';
import type { TcpConnection } from './connection.ts';
import { TcpFailure } from './failure.ts';

/** Keeps what was read, also when reading fails. */
type Collect = (chunk: Buffer) => void;

/** One of JMeter's `TCPClient` classes: how a request is written, and how the end of a response is found. */
export interface TcpClient {
  /** Of the response data that `show` gives. */
  readonly charsetName: string;
  /** Without a byte's value, the response ends with the connection. */
  readonly endByte: number | undefined;
  encode(request: string): Buffer;
  read(connection: TcpConnection, endByte: number | undefined, collect: Collect): Promise<void>;
  show(response: Buffer): Buffer;
  readFailure(received: number, timedOut: boolean): string;
}

export const CLIENT_PACKAGE = 'org.apache.jmeter.protocol.tcp.sampler.';

/** JMeter looks for the end byte only at the end of each read, which is of at most this size. */
const READ_SIZE = 4096;

async function readToEndByte(connection: TcpConnection, endByte: number | undefined, collect: Collect): Promise<void> {
  for (let chunk = await connection.read(READ_SIZE); chunk !== undefined; chunk = await connection.read(READ_SIZE)) {
    collect(chunk);
    if (chunk.readInt8(chunk.length - 1) === endByte) return;
  }
}

/** Tells whether that many bytes came. */
async function readExactly(connection: TcpConnection, length: number, collect: Collect): Promise<boolean> {
  for (let left = length; left > 0; ) {
    const chunk = await connection.read(left);
    if (chunk === undefined) return false;
    collect(chunk);
    left -= chunk.length;
  }
  return true;
}

function fromHex(text: string): Buffer {
  const refuse = (reason: string): TcpFailure =>
    new TcpFailure(`java.lang.IllegalArgumentException: Hex-encoded binary string contains ${reason}`);
  if (text.length % 2 === 1) throw refuse('an uneven no. of digits');
  const wrong = text.search(/[^0-9a-f]/i);
  if (wrong >= 0) throw refuse(`an invalid hex digit in '${text.slice(wrong - (wrong % 2)).slice(0, 2)}'`);
  return Buffer.from(text, 'hex');
}

type Properties = ReadonlyMap<string, string>;

function textClient(properties: Properties): TcpClient {
  const charsetName = properties.get('tcp.charset') || 'UTF-8';
  const charset: Charset = charsetNamed(charsetName) ?? UTF_8;
  return {
    charsetName,
    endByte: parseInteger(properties.get('tcp.eolByte') ?? ''),
    encode: charset.encode,
    read: readToEndByte,
    show: (response) => charset.encode(charset.decode(response)),
    readFailure: (received) => `Error reading from server, bytes read: ${received}`,
  };
}

function binaryClient(properties: Properties): TcpClient {
  return {
    charsetName: 'UTF-8',
    endByte: parseInteger(properties.get('tcp.BinaryTCPClient.eomByte') ?? ''),
    encode: fromHex,
    read: readToEndByte,
    show: (response) => Buffer.from(response.toString('hex')),
    readFailure: (_received, timedOut) =>
      timedOut ? 'Socket timed out while looking for EOM' : 'Problems while trying to read',
  };
}

function lengthPrefixedClient(properties: Properties): TcpClient {
  const size = parseInteger(properties.get('tcp.binarylength.prefix.length') ?? '') ?? 2;
  return {
    ...binaryClient(properties),
    encode(request) {
      const illegal = (message: string): TcpFailure => new TcpFailure(`java.lang.IllegalArgumentException: ${message}`);
      if (size !== 2 && size !== 4) throw illegal('Length must be specified as either 2 or 4.');
      const body = fromHex(request);
      if (size === 2 && body.length > 0x7fff) throw illegal('Value outside range for signed short int.');
      const prefix = Buffer.alloc(size);
      prefix.writeIntBE(body.length, 0, size);
      return Buffer.concat([prefix, body]);
    },
    async read(connection, _endByte, collect) {
      const prefix: Buffer[] = [];
      if (!(await readExactly(connection, size, (chunk) => prefix.push(chunk)))) return;
      const length = Buffer.concat(prefix).readIntBE(0, size);
      await readExactly(connection, length, collect);
    },
    readFailure: () => '',
  };
}

/** By class name, with or without its package. */
export function tcpClients(properties: Properties): ReadonlyMap<string, TcpClient> {
  const clients = Object.entries({
    TCPClientImpl: textClient(properties),
    BinaryTCPClientImpl: binaryClient(properties),
    LengthPrefixedBinaryTCPClientImpl: lengthPrefixedClient(properties),
  });
  return new Map(
    clients.flatMap(([name, client]) => [
      [name, client],
      [CLIENT_PACKAGE + name, client],
    ]),
  );
}
