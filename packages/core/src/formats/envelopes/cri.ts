import type { Envelope } from './envelope';

const HEADER = /^(?<time>\d{4}-\d\d-\d\dT\S+) (?<stream>stdout|stderr) (?<flag>[FP])(?: |$)/;

export const CRI: Envelope = {
  name: 'Kubernetes CRI',
  splitsLines: true,
  open(line, times) {
    const match = HEADER.exec(line);
    const stamp = match && times.readStamp(match[1]);
    if (!stamp) return undefined;
    const [header, , stream, flag] = match;
    return { text: line.slice(header.length), stamp, fields: { stream }, program: stream, isPart: flag === 'P' };
  },
  samples: [
    ['2026-03-10T14:30:05.123456789Z stderr F hi', 'hi', { stream: 'stderr' }],
    ['2026-03-10T15:30:05.123456789+01:00 stdout F     at run', '    at run'],
  ],
};
