import { fieldsOfGroups, LONGEST_HEADER } from '../fields/groups';
import { levelOfValue } from '../fields/levels';
import { TIMED } from '../grouping/grouping';
import type { LineHeader, PatternSyntax, RecordFormat } from './record-format';
/**
 * A format whose pattern matches the start of a line. The groups `time`, `level` and `message` mean what they say, and
 * every other group becomes a field. Without a `message` group, the rest of the line is the message.
 */
export function patternFormat(
  name: string,
  pattern: RegExp,
  samples: RecordFormat['samples'],
  needsTime = true,
  isUtc = false,
): RecordFormat {
  const stampOf: PatternSyntax['stampOf'] = (time, times) =>
    times.readStamp(isUtc && !time.endsWith('Z') ? `${time}Z` : time);
  return {
    name,
    samples,
    syntax: { name: 'pattern', pattern, needsTime, stampOf, headerOf: (line) => headerOf(pattern, line) },
    grouping: () => TIMED,
    read(line, { times }) {
      const match = pattern.exec(line.length > LONGEST_HEADER ? line.slice(0, LONGEST_HEADER) : line);
      if (match?.index !== 0) return undefined;
      const { time, level, message, ...others } = match.groups ?? {};
      const stamp = time === undefined ? undefined : stampOf(time, times);
      if (!stamp && needsTime) return undefined;
      // The message of a line that was cut short for the pattern goes on to its end.
      const cutOff = match[0].length === LONGEST_HEADER && match[0].endsWith(message) ? line.slice(LONGEST_HEADER) : '';
      const known = levelOfValue(level);
      return {
        time: stamp?.time ?? NaN,
        hasZone: stamp?.hasZone,
        lacksDay: stamp?.lacksDay,
        level: known,
        message: message === undefined ? line.slice(match[0].length) : message + cutOff,
        // What could not be read as a time or a level is not lost.
        stored: fieldsOfGroups(
          stamp && known ? others : { time: stamp ? undefined : time, level: known ? undefined : level, ...others },
        ),
        isText: true,
      };
    },
  };
}

/** The pattern itself tells its lines, so they need only start with the same kind of character. */
function headerOf(pattern: RegExp, line: string): LineHeader | undefined {
  if (!/^[!-z]/.test(line) || !pattern.test(line.slice(0, LONGEST_HEADER))) return undefined;
  const [least, most] = ['09', 'AZ', 'az'].find(([from, to]) => line[0] >= from && line[0] <= to) ?? line[0].repeat(2);
  return { length: 0, next: [least.charCodeAt(0), most.charCodeAt(0)], payloadAt: 0 };
}

export const GIVEN_FORMAT = 'given';

export function givenLineFormat({ source, flags }: { source: string; flags: string }): RecordFormat {
  return patternFormat(GIVEN_FORMAT, new RegExp(`^(?:${source})`, flags), [], false);
}
