import type { Envelope, Opened, StampReader } from './envelope';

/** pm2's colon, or the nine digits of Docker and kubectl. */
const USUAL_FORM = /^\d[\d:.,TZ +-]{9,34}:(?: |$)|^\S{19}\.\d{9}(?:Z|[+-]\d\d:\d\d)(?: |$)/;
/** Render puts two spaces after a time of the twelve-hour clock. */
const AFTER_TIME = /(?<=[AP]M) {2}|\]?:?(?: |$)/y;

function openTime(line: string, times: StampReader): Opened | undefined {
  const stamp = times.readAt(line, Number(line.charCodeAt(0) === 91));
  if (!stamp) return undefined;
  AFTER_TIME.lastIndex = stamp.end;
  return AFTER_TIME.test(line) ? { text: line.slice(AFTER_TIME.lastIndex), stamp } : undefined;
}

/** From pm2's `--time`, `docker logs -t` and `kubectl logs --timestamps`. A time in another form is then the program's. */
export const TIME: Envelope = {
  name: 'time',
  marksFirstLine: true,
  open: (line, times) => (USUAL_FORM.test(line) ? openTime(line, times) : undefined),
  // Detection still asks whether lines would lose their level.
  isLikely: () => true,
  samples: [
    ['2026-03-10T14:30:05: hi', 'hi'],
    ['2026-03-10 15:30 +01:00:     at run', '    at run'],
    ['2026-03-10T14:30:05.123456789Z hi', 'hi'],
  ],
};

/** From `ts`, hosting platforms and pm2's `log_date_format`. Loggers write the same, so it takes evidence. */
export const OTHER_TIME: Envelope = {
  name: 'time in another form',
  marksFirstLine: true,
  open: (line, times) => (USUAL_FORM.test(line) ? undefined : openTime(line, times)),
  isLikely: ({ structured, hasStackFrame }) => structured >= 0.5 || hasStackFrame,
  samples: [
    ['[2026-03-10 14:30:05] hi', 'hi'],
    ['Mar 10 02:30:05 PM  hi', 'hi'],
  ],
};

/** It is never detected, but tried on programs that the sample did not show, whose lines may all lack it. */
export const USUAL_TIME: Envelope = {
  ...TIME,
  name: 'time in its usual form',
  marksFirstLine: false,
  isLikely: () => false,
};

/** Takes off such times, of which the outermost stands. Undefined if the line has none. */
export function openUsualTimes(line: string, times: StampReader): Opened | undefined {
  const outermost = USUAL_TIME.open(line, times);
  if (!outermost) return undefined;
  let { text } = outermost;
  for (let inner = USUAL_TIME.open(text, times); inner; inner = USUAL_TIME.open(text, times)) text = inner.text;
  return { ...outermost, text };
}
