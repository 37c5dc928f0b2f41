import { now } from '../../engine/clock.ts';
import { HttpResult } from '../../engine/elements/http/response/http-result.ts';
import { Jump } from '../../engine/flow.ts';
import type { User } from '../../engine/run/user.ts';
import { type AssertionResult, SampleResult } from '../../engine/sample-result.ts';
import { asCharset } from '../library/nio/charset.ts';
import { ByteArray, JArray } from '../runtime/collections/index.ts';
import { asBoolean, asInstance, asInt, asLong, asString } from '../runtime/convert.ts';
import { defineClass, type Method } from '../runtime/java-class.ts';
import type { Value } from '../runtime/value.ts';
import { ASSERTION_RESULT, wrapAssertion } from './assertion-result.ts';
import { LogicalAction } from './logical-action.ts';
import { flagAccessors, Handle, longAccessors, STRING, textAccessors, textOrEmpty } from './members.ts';
import { urlOf } from './url.ts';
import { currentUser } from './user-host.ts';

const SAMPLE_RESULT = 'org.apache.jmeter.samplers.SampleResult';
export const HTTP_SAMPLE_RESULT = 'org.apache.jmeter.protocol.http.sampler.HTTPSampleResult';

type Self = Handle<SampleResult>;

export function wrapResult(result: SampleResult | undefined): Self | null {
  if (result === undefined) return null;
  return new Handle(result instanceof HttpResult ? HTTP_SAMPLE_RESULT : SAMPLE_RESULT, result);
}

function request(result: SampleResult, name: string, reaction: ((user: User) => void) | undefined): void {
  const user = currentUser();
  result.reactions ??= new Map();
  if (reaction === undefined) result.reactions.delete(name);
  else result.reactions.set(name, () => reaction(user));
}

/** The getter and setter of a flag that the engine acts on once the sample is over. */
const requestFlag = (name: string, reaction: (user: User) => void): Record<string, Method<Self>> => ({
  [`set${name}`]: ({ target }, flag) => request(target, name, asBoolean(flag) ? reaction : undefined),
  [`is${name}`]: ({ target }) => target.reactions?.has(name) === true,
});

const jumping =
  (jump: Jump | undefined) =>
  (user: User): void => {
    user.jump = jump ?? user.jump;
  };

function setResponseData({ target }: Self, data: Value, encoding?: Value): void {
  if (data instanceof ByteArray) target.responseData = data.bytes;
  else if (encoding === null || (encoding === undefined && target.encoding === ''))
    target.responseText = textOrEmpty(data);
  else {
    if (encoding !== undefined) target.encoding = asString(encoding);
    target.responseData = asCharset(target.encoding).encode(textOrEmpty(data));
  }
}

function subSampleOf(parent: SampleResult, child: Value, renames: Value): SampleResult {
  const subSample = asInstance(child, Handle<SampleResult>).target;
  if (renames === true) subSample.label = `${parent.label}-${parent.subSamples.length}`;
  return subSample;
}

const TEXTS = textAccessors<SampleResult>({
  SampleLabel: 'label',
  ResponseCode: 'responseCode',
  ResponseMessage: 'responseMessage',
  ResponseHeaders: 'responseHeaders',
  RequestHeaders: 'requestHeaders',
  SamplerData: 'samplerData',
  ContentType: 'contentType',
  DataType: 'dataType',
  ThreadName: 'threadName',
  ResultFileName: 'savedAs',
});

const TIMES: Record<string, Method<Self>> = {
  ...longAccessors<SampleResult>({
    StartTime: 'startTime',
    EndTime: 'endTime',
    IdleTime: 'idleTime',
    Latency: 'latency',
    ConnectTime: 'connectTime',
  }),
  getTime: ({ target }) => BigInt(Math.trunc(target.elapsed)),
  getTimeStamp: ({ target }) => BigInt(Math.trunc(target.timeStamp)),
  currentTimeInMillis: () => BigInt(Math.trunc(now())),
  sampleStart: ({ target }) => (target.startTime === 0 ? target.start() : undefined),
  sampleEnd: ({ target }) => (target.endTime === 0 ? target.end() : undefined),
  latencyEnd({ target }) {
    target.latency = now() - target.startTime - target.idleTime;
  },
  connectEnd({ target }) {
    target.connectTime = now() - target.startTime - target.idleTime;
  },
  setStampAndTime({ target }, stamp, elapsed) {
    target.startTime = Number(asLong(stamp));
    target.endTime = target.startTime + Number(asLong(elapsed));
  },
};

const BODY: Record<string, Method<Self>> = {
  ...longAccessors<SampleResult>({ SentBytes: 'sentBytes' }),
  getResponseData: ({ target }) => new ByteArray(target.responseData),
  getResponseDataAsString: ({ target }) => target.responseText,
  setResponseData,
  getDataEncodingNoDefault: ({ target }) => target.encoding || null,
  getDataEncodingWithDefault: ({ target }) => target.encoding || 'UTF-8',
  setDataEncoding({ target }, encoding) {
    const { responseData } = target;
    target.encoding = textOrEmpty(encoding);
    // Setting the bytes drops the text that was read in the earlier encoding.
    target.responseData = responseData;
  },
  getMediaType: ({ target }) => target.contentType.replace(/;.*/s, '').trim().toLowerCase(),
  getBytes: ({ target }) => target.bytes,
  getBytesAsLong: ({ target }) => BigInt(target.bytes),
  getBodySize: ({ target }) => target.bodySize,
  getBodySizeAsLong: ({ target }) => BigInt(target.bodySize),
  getHeadersSize: ({ target }) => target.headersSize,
  setBodySize({ target }, size) {
    target.bodySize = asInt(size);
  },
  setHeadersSize({ target }, size) {
    target.headersSize = asInt(size);
  },
};

const OUTCOME: Record<string, Method<Self>> = {
  ...flagAccessors<SampleResult>({ Successful: 'success' }),
  ...requestFlag('StopThread', (user) => user.stop()),
  ...requestFlag('StopTest', (user) => user.test.stop('stoppedByPlan')),
  ...requestFlag('StopTestNow', (user) => user.test.stopNow('stoppedByPlan')),
  ...requestFlag('StartNextThreadLoop', jumping(Jump.nextThreadLoop)),
  setTestLogicalAction: ({ target }, action) =>
    request(target, 'jump', jumping(asInstance(action, LogicalAction).jump)),
  setIgnore: ({ target }) => void Object.assign(target, { ignored: true }),
  isIgnore: ({ target }) => target.ignored,
  setResponseCodeOK: ({ target }) => void Object.assign(target, { responseCode: '200' }),
  setResponseMessageOK: ({ target }) => void Object.assign(target, { responseMessage: 'OK' }),
  setResponseOK: ({ target }) =>
    void Object.assign(target, { responseCode: '200', responseMessage: 'OK', success: true }),
  isResponseCodeOK: ({ target }) => target.responseCode === '200',
  getErrorCount: ({ target }) => Number(!target.success),
  getSampleCount: () => 1,
  getAssertionResults: ({ target }) => new JArray(ASSERTION_RESULT, target.assertions.map(wrapAssertion)),
  getFirstAssertionFailureMessage: ({ target }) =>
    target.assertions.find(({ message }) => message !== undefined)?.message ?? null,
  addAssertionResult({ target }, assertion) {
    target.assertions = [...target.assertions, asInstance(assertion, Handle<AssertionResult>).target];
  },
};

export const SAMPLE_RESULT_CLASSES = [
  defineClass<Self>({
    name: SAMPLE_RESULT,
    construct: () => wrapResult(new SampleResult('')),
    staticFields: { TEXT: () => 'text', BINARY: () => 'bin', DEFAULT_HTTP_ENCODING: () => 'UTF-8' },
    methods: {
      ...TEXTS,
      ...TIMES,
      ...BODY,
      ...OUTCOME,
      getGroupThreads: ({ target }) => target.groupThreads,
      getAllThreads: ({ target }) => target.allThreads,
      getUrlAsString: ({ target }) => target.url,
      getURL: ({ target }) => urlOf(target.url),
      setURL: ({ target }, url) => void Object.assign(target, { url: url?.toString() ?? '' }),
      getSubResults: ({ target }) => new JArray(SAMPLE_RESULT, target.subSamples.map(wrapResult)),
      addSubResult: ({ target }, child, renames = true) => target.addSubSample(subSampleOf(target, child, renames)),
      addRawSubResult: ({ target }, child) => target.attachSubSample(subSampleOf(target, child, true)),
      storeSubResult: ({ target }, child, renames = true) =>
        target.attachSubSample(subSampleOf(target, child, renames)),
      removeSubResults: ({ target }) => void Object.assign(target, { subSamples: [] }),
    },
    returns: {
      getResponseDataAsString: STRING,
      getResponseCode: STRING,
      getResponseHeaders: STRING,
      getSampleLabel: STRING,
      getUrlAsString: STRING,
      getURL: 'java.net.URL',
    },
  }),
  defineClass<Handle<HttpResult>>({
    name: HTTP_SAMPLE_RESULT,
    parents: [SAMPLE_RESULT],
    methods: {
      getHTTPMethod: ({ target }) => target.request?.method ?? null,
      getCookies: ({ target }) => target.cookies,
      getQueryString: ({ target }) => target.request?.body?.bytes.toString() ?? '',
      getRedirectLocation: ({ target }) => [...target.headers.all('location')].at(-1) ?? null,
      isRedirect: ({ target }) => ['301', '302', '303', '307', '308'].includes(target.responseCode),
    },
  }),
];
