import { type Envelope, isShortPart } from './envelope';

const HEADER = /^(?<time>\d{4}-\d\d-\d\dT\S+) (?<stream>stdout|stderr) (?<flag>[FP])(?: |$)/;

/** CRI-O stores each write as it comes, so a program that buffers its output leaves half a record for any length of time. */
function isHalfRecord(text: string): boolean {
  return text.startsWith('{"') && !text.endsWith('}');
}

export const CRI: Envelope = {
  name: 'Kubernetes CRI',
  splitsLines: true,
  open(line, times) {
    const match = HEADER.exec(line);
    const stamp = match && times.readStamp(match[1]);
    if (!stamp) return undefined;
    const [header, , stream, flag] = match;
    const text = line.slice(header.length);
    const isPart = flag === 'P';
    const mayBeLast = isPart && isShortPart(text) && !isHalfRecord(text);
    return { text, stamp, fields: { stream }, program: stream, isPart, mayBeLast };
  },
  samples: [
    ['2026-03-10T14:30:05.123456789Z stderr F hi', 'hi', { stream: 'stderr' }],
    ['2026-03-10T15:30:05.123456789+01:00 stdout F     at run', '    at run'],
  ],
};
