import { logsOf } from '../../../../test/support/library';
import { TimestampReader } from '../time/timestamps';
import { Zone } from '../time/zone';
import { ignoreWarnings } from '../warnings';
import { detectFormat } from './detection/detect';
import { ENVELOPES } from './envelopes/table';
import { programsOf } from './layers';
import { STRAY_ENVELOPE } from './records/stray-envelope';
import { RECORD_FORMATS } from './records/table';

const zone = new Zone('UTC');
const hints = { latest: Date.UTC(2026, 2, 12), day: Date.UTC(2026, 2, 10) };
const detect = (log) => detectFormat(log.split('\n'), { file: 'a', zone, given: {}, hints, warn: ignoreWarnings });

describe.each(ENVELOPES)('the envelope $name', ({ open, samples }) => {
  test.each(samples)('%j', (line, text, fields) => {
    expect(open(line, new TimestampReader(zone, hints))).toMatchObject(fields ? { text, fields } : { text });
  });
});

describe.each(RECORD_FORMATS)('the format $name', ({ samples }) => {
  test.each(samples)('%j', async (log, time, level, message, fields = {}) => {
    const entries = await logsOf({ 'a.log': [`${log}\n`, '2026-03-11'] }).entries();
    expect(entries.at(-1)).toMatchObject({ time: time && new Date(time), level, message, fields });
  });
});

test.each(RECORD_FORMATS.filter((format) => format !== STRAY_ENVELOPE))('$name is detected', ({ name, samples }) => {
  expect(programsOf(detect(samples[0][0]).root)[0].program.format).toBe(name);
});
