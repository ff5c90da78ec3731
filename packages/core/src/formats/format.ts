import { firstLineOf, stripColours } from '../text';
import type { TimeHints } from '../time/timestamps';
import type { Zone } from '../time/zone';
import type { Warn } from '../warnings';
import type { Level } from './fields/levels';
import type { Parsed } from './fields/parsed';
import type { RecordKeys } from './fields/record-keys';
import { FileContext, type GivenFormat } from './file-context';
import { type ReportKind, withReportLevel } from './grouping/report-level';
import { clean, createLayer, type Layer, type LayerSpec } from './layers';
import { ProgramFormat } from './program-format';
import type { ProgramLine } from './program-line';
import { Unwrapper, unwrapAll } from './unwrapper';
/** What detection found out about a file. It is plain data, so that it can be sent to a worker. */
export interface FormatSpec {
  root: LayerSpec;
  given: GivenFormat;
  hints: TimeHints;
  /** The time of the first entry that has one. */
  firstTime?: number;
  /** Whether it takes the order of the file's entries to settle that time. */
  isFirstTimeOpen?: boolean;
  /** Whether records in the sample had a key for their level. */
  hasLevelKey: boolean;
  /** False while the file is too short to be sure of. */
  settled: boolean;
}

/** Reads the entries of one file. */
export class Format {
  readonly spec: FormatSpec;
  readonly root: Layer;
  /** Set if lines are stored as their program wrote them. */
  readonly bare: ProgramFormat | undefined;
  /** Set if entries are JSON objects as stored: the keys that most likely hold their time, level and message. */
  readonly jsonKeys: RecordKeys | undefined;
  /** Settles a time that the text of the entry at this offset leaves open. Without it, times stay raw. */
  clock: { settle(parsed: Parsed, offset: number): Parsed } | undefined;

  constructor(spec: FormatSpec, zone: Zone, file: string, warn: Warn) {
    const { root, given, hints } = spec;
    this.spec = spec;
    this.root = createLayer(root, new FileContext(hints, given, zone, file, warn));
    this.bare = this.root instanceof ProgramFormat ? this.root : undefined;
    const usual = this.bare?.usual?.isJson && !given.lineFormat ? this.bare.spec.usualKeys : undefined;
    this.jsonKeys = usual && {
      timeKey: given.timeKey ?? usual.timeKey,
      levelKey: given.levelKey ?? usual.levelKey,
      messageKey: given.messageKey ?? usual.messageKey,
    };
  }

  /** What the stored lines of one entry say. `report` is set if they are known to start one, which they may not show. */
  parse(raw: string, report?: ReportKind): Parsed {
    if (this.bare) return withReportLevel(this.bare.parse(clean(raw)), report);
    const { head, text } = this.unwrap(raw);
    return head.wrap(withReportLevel(head.program.parse(text), report));
  }

  /** What the rest of an entry says, apart from its first lines. */
  parseRest(raw: string, level: Level | null): Parsed {
    const { head, text } = this.unwrap(raw);
    return head.wrap({ time: NaN, level, message: text, stored: {}, isText: true });
  }

  /** The first line of an entry and the text of all. The other lines are not kept, since there may be very many. */
  unwrap(raw: string): { head: ProgramLine; text: string } {
    if (this.bare) return { head: unwrapAll(this.root, [firstLineOf(raw)])[0], text: stripColours(raw) };
    let head: ProgramLine | undefined;
    const texts: string[] = [];
    const unwrapper = new Unwrapper(this.root, (line) => {
      head ??= line;
      texts.push(line.text);
    });
    for (const stored of raw.split('\n')) unwrapper.add(stored, 0, 0);
    unwrapper.flush();
    return { head: head as ProgramLine, text: texts.join('\n') };
  }

  /** The same as `parse(raw).level`, or undefined where that takes a parse. */
  quickLevelOf(raw: string): Level | undefined {
    return this.bare?.quickLevelOf(raw, 0, firstLineOf(raw).length);
  }
}

export function parseEntry(lines: ProgramLine[]): Parsed {
  const [head] = lines;
  return head.wrap(withReportLevel(lines.length === 1 ? head.parsed : head.program.parse(textOfLines(lines))));
}

export function textOfLines(lines: ProgramLine[]): string {
  return lines.map(({ text }) => text).join('\n');
}
