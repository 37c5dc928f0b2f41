import { ByteArray } from '../../runtime/collections/index.ts';
import { defineClass, type JavaClass } from '../../runtime/java-class.ts';
import { Throwable } from '../../runtime/throwable.ts';
import { JavaObject, type Value } from '../../runtime/value.ts';
import { illegalArgument } from '../faults.ts';
import { asBytes, bytesOrText } from '../io/bytes.ts';

const ENCODER = 'java.util.Base64$Encoder';
const DECODER = 'java.util.Base64$Decoder';

type Alphabet = 'basic' | 'url' | 'mime';

export const inLines = (text: string, lineBreak: string): string => text.replace(/.{76}(?=.)/g, `$&${lineBreak}`);

export function encodeBase64(bytes: Buffer, alphabet: Alphabet, pads: boolean): string {
  const plain = bytes.toString('base64');
  const text = pads ? plain : plain.replace(/=+$/, '');
  if (alphabet === 'url') return text.replaceAll('+', '-').replaceAll('/', '_');
  return alphabet === 'mime' ? inLines(text, '\r\n') : text;
}

function decodeBase64(encoded: string, alphabet: Alphabet): ByteArray {
  const text = alphabet === 'mime' ? encoded.replace(/[^A-Za-z\d+/=]/g, '') : encoded;
  const stray = (alphabet === 'url' ? /[^\w=-]/ : /[^A-Za-z\d+/=]/).exec(text)?.[0];
  if (stray !== undefined) throw illegalArgument(`Illegal base64 character ${stray.charCodeAt(0).toString(16)}`);
  const size = `${text}=`.indexOf('=');
  const padding = '=='.slice(0, (4 - (size % 4)) % 4);
  if (size % 4 === 1) {
    throw illegalArgument(
      text.length < 2
        ? 'Input byte[] should at least have 2 bytes for base64 bytes'
        : 'Last unit does not have enough valid bits',
    );
  }
  if (size < text.length && text.slice(size) !== padding) {
    const isLonger = padding !== '' && text.startsWith(padding, size);
    const fault = isLonger ? `incorrect ending byte at ${size + padding.length}` : 'wrong 4-byte ending unit';
    throw illegalArgument(`Input byte array has ${fault}`);
  }
  return new ByteArray(Buffer.from(text, 'base64'));
}

class Coder extends JavaObject {
  readonly className: string;
  readonly alphabet: Alphabet;
  readonly pads: boolean;

  constructor(className: string, alphabet: Alphabet, pads = true) {
    super();
    this.className = className;
    this.alphabet = alphabet;
    this.pads = pads;
  }
}

const encodeToString = (self: Coder, bytes: Value): string => encodeBase64(asBytes(bytes), self.alphabet, self.pads);

export function decodeHex(text: string, fault: (isOdd: boolean, index: number) => Throwable): ByteArray {
  const index = text.search(/[^\da-f]/i);
  if (text.length % 2 === 1 || index !== -1) throw fault(text.length % 2 === 1, index);
  return new ByteArray(Buffer.from(text, 'hex'));
}

export const BASE64: JavaClass[] = [
  defineClass({
    name: 'java.util.Base64',
    staticMethods: {
      getEncoder: () => new Coder(ENCODER, 'basic'),
      getUrlEncoder: () => new Coder(ENCODER, 'url'),
      getMimeEncoder: () => new Coder(ENCODER, 'mime'),
      getDecoder: () => new Coder(DECODER, 'basic'),
      getUrlDecoder: () => new Coder(DECODER, 'url'),
      getMimeDecoder: () => new Coder(DECODER, 'mime'),
    },
    returns: { getEncoder: ENCODER, getUrlEncoder: ENCODER, getDecoder: DECODER, getUrlDecoder: DECODER },
  }),
  defineClass<Coder>({
    name: ENCODER,
    methods: {
      encodeToString,
      encode: (self, bytes) => new ByteArray(Buffer.from(encodeToString(self, bytes))),
      withoutPadding: (self) => new Coder(ENCODER, self.alphabet, false),
    },
    returns: { encodeToString: 'java.lang.String', withoutPadding: ENCODER },
  }),
  defineClass<Coder>({
    name: DECODER,
    methods: { decode: (self, encoded) => decodeBase64(bytesOrText(encoded).toString('latin1'), self.alphabet) },
  }),
  defineClass<ByteArray>({
    name: '[B',
    groovyMethods: {
      encodeBase64({ bytes }, isChunked) {
        const text = bytes.toString('base64');
        return isChunked === true ? text.replace(/.{76}/g, '$&\r\n') : text;
      },
      encodeBase64Url: ({ bytes }, pads) => encodeBase64(bytes, 'url', pads === true),
      encodeHex: ({ bytes }) => bytes.toString('hex'),
    },
  }),
  defineClass<string>({
    name: 'java.lang.String',
    groovyMethods: {
      decodeBase64: (self) => lenientlyDecoded(self, /[^A-Za-z\d+/=\s]/),
      decodeBase64Url: (self) => lenientlyDecoded(self, /[^\w=\s-]/),
      decodeHex: (self) =>
        decodeHex(self, (isOdd, index) => {
          const pair = self.slice(index - (index % 2)).slice(0, 2);
          const message = isOdd
            ? 'odd number of characters in hex string'
            : `For input string: "${pair}" under radix 16`;
          return new Throwable('java.lang.NumberFormatException', message);
        }),
    },
  }),
];

function lenientlyDecoded(text: string, stray: RegExp): ByteArray {
  if (stray.test(text)) throw new Throwable('java.lang.RuntimeException', 'bad character in base64 value');
  return new ByteArray(Buffer.from(text, 'base64'));
}
