import { randomFrom, seeds } from '../../../../test/support/random';
import { viewOf } from '../kernel/value-cache';
import { TimestampReader } from '../time/timestamps';
import { Zone } from '../time/zone';
import { RepeatedTimes } from './repeated-times';

// Lord Howe's clocks go back half an hour on 5 April 2026, and forward on 4 October.
test.each([
  '10/Mar/2026:07:MM:SS -0700',
  '10/Mar/2026 07:MM:SS',
  '2026-03-10T14:MM:SS.FFFZ',
  '2026-03-10 14:MM:SS,F',
  '0310 14:MM:SS.FFFFFF',
  'Mar 10, 2026 2:MM:SS PM',
  '2026-04-05 01:MM:SS',
  '2026-10-04 02:MM:SS',
])('%s is read as TimestampReader reads it', (spelling) => {
  const times = new TimestampReader(new Zone('Australia/Lord_Howe'), { latest: Date.UTC(2026, 11, 1), day: 0 });
  const read = (text) => {
    const stamp = times.readStamp(text);
    return stamp && !times.isOpen(stamp) ? stamp.time : NaN;
  };
  const repeated = new RepeatedTimes({ timeOf: read });
  const known = seeds(1000).filter((seed) => {
    const { int, chance, mutate } = randomFrom(seed);
    const whole = spelling.replace(/MM|SS/g, () => `${int(0, 5)}${int(0, 9)}`).replace(/F/g, () => int(0, 9));
    const text = chance(0.2) ? mutate(whole, '0169:. Z') : whole;
    const bytes = Buffer.from(`[${text}]`);
    const time = repeated.get(bytes, viewOf(bytes), 1, bytes.length - 1);
    expect(time, text).toBe(read(text));
    return time > 0;
  });
  expect(known.length).toBeGreaterThan(300);
});
