import type { Envelope, Opened, StampReader } from './envelope';

/** pm2's colon, or the nine digits of Docker and kubectl. */
const USUAL_FORM = /^\d[\d:.,TZ +-]{9,34}:(?: |$)|^\S{19}\.\d{9}(?:Z|[+-]\d\d:\d\d)(?: |$)/;
/** Render puts two spaces after a time of the twelve-hour clock. */
const AFTER_TIME = /(?<=[AP]M) {2}|\]?:?(?: |$)/y;

/** From pm2's `--time` and `log_date_format`, `docker logs -t`, `kubectl logs --timestamps`, and `ts`. */
export const TIME: Envelope = {
  name: 'time',
  marksFirstLine: true,
  open(line, times) {
    const stamp = times.readAt(line, Number(line.charCodeAt(0) === 91));
    if (!stamp) return undefined;
    AFTER_TIME.lastIndex = stamp.end;
    return AFTER_TIME.test(line) ? { text: line.slice(AFTER_TIME.lastIndex), stamp } : undefined;
  },
  isLikely: ({ line, structured, hasStackFrame }) => USUAL_FORM.test(line) || structured >= 0.5 || hasStackFrame,
  samples: [
    ['2026-03-10T14:30:05: hi', 'hi'],
    ['2026-03-10 15:30 +01:00:     at run', '    at run'],
    ['2026-03-10T14:30:05.123456789Z hi', 'hi'],
  ],
};

/** Only the form that needs no evidence. It is never detected, but tried on programs that the sample did not show. */
export const USUAL_TIME: Envelope = {
  name: 'time in its usual form',
  open: (line, times) => (USUAL_FORM.test(line) ? TIME.open(line, times) : undefined),
  isLikely: () => false,
  samples: TIME.samples,
};

/** Takes off such times, of which the outermost stands. Undefined if the line has none. */
export function openUsualTimes(line: string, times: StampReader): Opened | undefined {
  const outermost = USUAL_TIME.open(line, times);
  if (!outermost) return undefined;
  let { text } = outermost;
  for (let inner = USUAL_TIME.open(text, times); inner; inner = USUAL_TIME.open(text, times)) text = inner.text;
  return { ...outermost, text };
}
