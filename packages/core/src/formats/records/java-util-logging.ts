import { firstLineOf } from '../../text';
import { findStamp } from '../fields/free-text';
import { levelOfWord } from '../fields/levels';
import { AT, type RecordFormat, textGrouping } from './record-format';

/** A class and its method, or else the logger's name. */
const SOURCE = /^ ([\w$.]+)(?: ([\w$<>]+))?$/;
const LEVEL_LABEL = /^([A-Z]{4,13}):(?: |$)/;
const SAMPLED_LINES = 50;

/** Java's SimpleFormatter writes a line with the time and the source, and then one with the level and the message. */
export const JAVA_UTIL_LOGGING: RecordFormat = {
  name: 'java.util.logging',
  spansLines: true,
  needsDetection: true,
  grouping: () => textGrouping(true),
  /** At least half of the lines with a time are the first of such a pair. */
  recognise(lines, reader) {
    const sample = lines.slice(0, SAMPLED_LINES);
    const isPair = (line: string, index: number): boolean =>
      index > 0 && LEVEL_LABEL.test(line) && this.read(`${sample[index - 1]}\n${line}`, reader) !== undefined;
    const pairs = sample.filter(isPair).length;
    return pairs > 0 && pairs * 2 >= sample.filter((line) => findStamp(line, reader.times, false)).length
      ? []
      : undefined;
  },
  read(text, { times }) {
    const first = firstLineOf(text);
    const rest = text.slice(first.length).replace(/^\r?\n/, '');
    const label = LEVEL_LABEL.exec(firstLineOf(rest));
    const level = label && levelOfWord(label[1]);
    const stamp = level ? times.readAt(first, 0) : undefined;
    const source = stamp && SOURCE.exec(first.slice(stamp.end));
    if (!label || !source || levelOfWord(source[1])) return undefined;
    const [, logger, sourceMethod] = source;
    const { time, hasZone, lacksDay } = stamp;
    const stored = sourceMethod === undefined ? { logger } : { logger, sourceMethod };
    return { time, hasZone, lacksDay, level, message: rest.slice(label[0].length), stored, isText: true };
  },
  samples: [
    [
      'Mar 10, 2026 2:30:05 PM com.shop.Cart save\nWARNING: hi',
      AT,
      'warn',
      'hi',
      { logger: 'com.shop.Cart', sourceMethod: 'save' },
    ],
    [
      'Mar 10, 2026 2:30:05 PM shop\nSEVERE: lost\njava.io.IOException: no\n\tat Cart.save(Cart.java:9)',
      AT,
      'error',
      'lost\njava.io.IOException: no\n\tat Cart.save(Cart.java:9)',
    ],
  ],
};
