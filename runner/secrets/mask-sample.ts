import { type Sample, TRANSACTION_MESSAGE_PREFIX } from '../../results/sample.ts';
import type { Mask } from './mask.ts';

/** Results know a transaction by this message, so no word of it may change. */
const TRANSACTION_MESSAGE = new RegExp(`^${TRANSACTION_MESSAGE_PREFIX}\\d+, number of failing samples : \\d+$`);

/** A copy, since the plan goes on using the sample. `planNames` stay in labels and thread names. */
export function maskSample(sample: Sample, mask: Mask, planNames: readonly string[]): Sample {
  const { responseMessage, subSamples } = sample;
  return {
    label: mask.name(sample.label, planNames),
    threadName: mask.name(sample.threadName, planNames),
    responseCode: mask.text(sample.responseCode),
    responseMessage: TRANSACTION_MESSAGE.test(responseMessage) ? responseMessage : mask.text(responseMessage),
    failureMessage: mask.text(sample.failureMessage),
    dataType: mask.name(sample.dataType, ['text']),
    url: mask.text(sample.url),
    subSamples: subSamples.length === 0 ? subSamples : subSamples.map((each) => maskSample(each, mask, planNames)),
    timeStamp: sample.timeStamp,
    elapsed: sample.elapsed,
    success: sample.success,
    bytes: sample.bytes,
    sentBytes: sample.sentBytes,
    groupThreads: sample.groupThreads,
    allThreads: sample.allThreads,
    latency: sample.latency,
    idleTime: sample.idleTime,
    connectTime: sample.connectTime,
    isPart: sample.isPart,
    pacing: sample.pacing,
  } satisfies Record<keyof Sample, unknown>;
}
