import type { Sample } from '../sample.ts';

export const JTL_HEADER =
  'timeStamp,elapsed,label,responseCode,responseMessage,threadName,dataType,success,failureMessage,' +
  'bytes,sentBytes,grpThreads,allThreads,URL,Latency,IdleTime,Connect\n';

const NEEDS_QUOTES = /[",\r\n]/;

function field(text: string): string {
  return text !== '' && NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

// A time stamp is too big for V8's fast integer printing, and many rows in a row share one.
let lastTimeStamp = 0;
let lastTimeStampText = '0';

/** A sample in JMeter's default CSV format: its row, then those of its sub-samples, depth first. */
export function formatRows(sample: Sample): string {
  if (sample.timeStamp !== lastTimeStamp) {
    lastTimeStamp = sample.timeStamp;
    lastTimeStampText = String(lastTimeStamp);
  }
  let rows =
    `${lastTimeStampText},${sample.elapsed},${field(sample.label)},${field(sample.responseCode)},` +
    `${field(sample.responseMessage)},${field(sample.threadName)},${field(sample.dataType)}` +
    `${sample.success ? ',true,' : ',false,'}${field(sample.failureMessage)},` +
    `${sample.bytes},${sample.sentBytes},${sample.groupThreads},${sample.allThreads},` +
    `${sample.url === '' ? 'null' : field(sample.url)},${sample.latency},${sample.idleTime},${sample.connectTime}\n`;
  for (const subSample of sample.subSamples) rows += formatRows(subSample);
  return rows;
}
