import { formDecode, formEncode } from '../../../engine/elements/http/request/url-encoding.ts';
import { asString } from '../../runtime/convert.ts';
import { defineClass } from '../../runtime/java-class.ts';
import { illegalArgument } from '../faults.ts';
import { asCharset } from '../nio/charset.ts';

export const URL_ENCODER = defineClass({
  name: 'java.net.URLEncoder',
  staticMethods: { encode: (text, charset) => formEncode(asString(text), asCharset(charset)) },
  returns: { encode: 'java.lang.String' },
});

export const URL_DECODER = defineClass({
  name: 'java.net.URLDecoder',
  staticMethods: {
    decode(text, charset) {
      const decoded = formDecode(asString(text), asCharset(charset));
      if (typeof decoded !== 'string') throw illegalArgument(decoded.message);
      return decoded;
    },
  },
  returns: { decode: 'java.lang.String' },
});
