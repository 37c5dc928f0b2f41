import { expect, test } from 'vitest';
import { looksRandom } from './likeness.ts';

test.each(['fdfa280b', 'tqalz9adlw', 'WANuflc8AQC=', 'KRjdttufiaQGUnpmtDcSng', 'ORD-2024-17', '-4417:9921', '482913'])(
  '%s looks random',
  (value) => expect(looksRandom(value)).toBe(true),
);

test.each([
  'newsletter',
  'getUserById',
  'XMLHttpRequest',
  'summer-sale-2024',
  'authorization_code',
  'Europe/Berlin',
  'application/json',
  'ann1984@shop.test',
  '2024-05-01T10:00:00Z',
  'report-2024-05.pdf',
  '1000000',
])('%s does not', (value) => expect(looksRandom(value)).toBe(false));
