import { Summary } from '../figures/summary.ts';
import type { Sample } from '../sample.ts';
import { SegmentBuilder } from '../segments/segment.ts';
import { decodeHead, gzippedRowsOf, type Segment } from '../segments/segment-format.ts';

export function sample(fields: Partial<Sample> = {}): Sample {
  return {
    timeStamp: 1_700_000_000_000,
    elapsed: 5,
    label: 'Home',
    responseCode: '200',
    responseMessage: 'OK',
    threadName: 'Users 1-1',
    dataType: 'text',
    success: true,
    failureMessage: '',
    bytes: 0,
    sentBytes: 0,
    groupThreads: 1,
    allThreads: 1,
    url: '',
    latency: 0,
    idleTime: 0,
    connectTime: 0,
    subSamples: [],
    ...fields,
  };
}

export function summaryOf(samples: readonly Partial<Sample>[]): Summary {
  const summary = new Summary();
  for (const fields of samples) summary.add(sample(fields));
  return summary;
}

export function segmentOf(samples: readonly Partial<Sample>[], activeUsers = 1): Promise<Buffer> {
  const builder = new SegmentBuilder();
  for (const fields of samples) builder.add(sample(fields));
  return builder.cut(activeUsers);
}

export function decodeSegment(bytes: Buffer): Segment {
  const gzippedRows = gzippedRowsOf(bytes);
  return { ...decodeHead(bytes), gzippedRows };
}
