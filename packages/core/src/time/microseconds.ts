// Times are whole milliseconds. The finer digits are looked up in an entry's text, and only to break a tie.

/** The seconds of a clock and their fraction; a count since 1970; or Log4j's nanoseconds. */
const FINE_TIME =
  /[:.](\d\d)[.,:](\d{4,})|(?<![\d.])(\d{10}\.?\d{4,}|\d{13}\.\d+|\d\.\d{13,})|"nanoOfSecond" ?: ?(\d+)/g;

export function mayHaveMicroseconds(text: string): boolean {
  return text.search(FINE_TIME) >= 0;
}

/** From 0 to 999: what follows the milliseconds where the text spells `time` more finely. Undefined if it does not. */
export function microsecondsIn(text: string, time: number): number | undefined {
  // Zones differ by whole minutes.
  const inMinute = String(time % 60_000).padStart(5, '0');
  FINE_TIME.lastIndex = 0;
  for (let match = FINE_TIME.exec(text); match; match = FINE_TIME.exec(text)) {
    const [, second, fraction, epoch, nanoseconds] = match;
    const known = epoch ? String(time) : second ? inMinute : inMinute.slice(2);
    const digits = epoch?.replace('.', '') ?? (second ? second + fraction : nanoseconds.padStart(9, '0'));
    if (digits.startsWith(known)) return Number(digits.slice(known.length, known.length + 3).padEnd(3, '0'));
  }
  return undefined;
}
