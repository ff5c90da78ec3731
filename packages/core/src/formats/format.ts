import { firstLineOf, stripColours } from '../text';
import type { TimeHints } from '../time/timestamps';
import type { Zone } from '../time/zone';
import type { Warn } from '../warnings';
import { clean } from './clean';
import type { Level } from './fields/levels';
import type { Parsed } from './fields/parsed';
import { type RecordKeys, rivalFirstKeys } from './fields/record-keys';
import { FileContext, type GivenFormat } from './file-context';
import { type ReportKind, withReportLevel } from './grouping/report-level';
import { createLayer, type Layer, type LayerSpec } from './layers';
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

export interface StoredJson {
  /** The keys that most likely hold an entry's time, level and message. */
  keys: RecordKeys;
  program: ProgramFormat;
}

/** Reads the entries of one file, and declares what a shortcut may assume of its stored lines. */
export class Format {
  readonly spec: FormatSpec;
  readonly root: Layer;
  /** Whether something wraps the lines that the program wrote, so that they may be escaped, split or interleaved. */
  readonly hasEnvelope: boolean;
  /** Set if entries are JSON objects as stored. */
  readonly storedJson: StoredJson | undefined;
  /** Settles a time that the text of the entry at this offset leaves open. Without it, times stay raw. */
  clock: { settle(parsed: Parsed, offset: number): Parsed } | undefined;
  /** The program's format, if no envelope lies around it. */
  readonly #bare: ProgramFormat | undefined;

  constructor(spec: FormatSpec, zone: Zone, file: string, warn: Warn) {
    const { root, given, hints } = spec;
    this.spec = spec;
    this.root = createLayer(root, new FileContext(hints, given, zone, file, warn));
    this.#bare = this.root instanceof ProgramFormat ? this.root : undefined;
    this.hasEnvelope = this.#bare === undefined;
    this.storedJson = this.#bare && storedJsonOf(this.#bare, given);
  }

  /** Whether a record takes several stored lines, as in CSV, so that no line can be judged alone. */
  get recordsSpanLines(): boolean {
    return this.#bare?.usual?.spansLines === true;
  }

  /** Whether `learnTemplate` may succeed on its lines. In an envelope, each line's own program decides. */
  get allowsTemplates(): boolean {
    return this.hasEnvelope || this.#bare?.usual?.syntax !== undefined;
  }

  /** Whether `quickTimeOf` can be trusted. */
  get hasQuickTimes(): boolean {
    return this.#bare?.usual?.quickTimeOf !== undefined && !this.recordsSpanLines && !this.spec.given.lineFormat;
  }

  /** The keys that, coming first in a stored record, may give it a level by other means than the usual key. */
  get rivalFirstKeys(): string[] {
    return this.#bare && this.spec.given.levelKey === undefined ? rivalFirstKeys(this.#bare.spec.usualKeys) : [];
  }

  /** The time that a stored line plainly states, or NaN where that takes a parse. */
  quickTimeOf(line: string): number {
    return this.#bare?.quickTimeOf(clean(line)) ?? NaN;
  }

  /** What the stored lines of one entry say. `report` is set if they are known to start one, which they may not show. */
  parse(raw: string, report?: ReportKind): Parsed {
    if (this.#bare) return withReportLevel(this.#bare.parse(clean(raw)), report);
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
    if (this.#bare) return { head: unwrapAll(this.root, [firstLineOf(raw)])[0], text: stripColours(raw) };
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
    return this.#bare?.quickLevelOf(raw, 0, firstLineOf(raw).length);
  }
}

function storedJsonOf(program: ProgramFormat, given: GivenFormat): StoredJson | undefined {
  const usual = program.usual?.isJson && !given.lineFormat ? program.spec.usualKeys : undefined;
  if (!usual) return undefined;
  const keys = {
    timeKey: given.timeKey ?? usual.timeKey,
    levelKey: given.levelKey ?? usual.levelKey,
    messageKey: given.messageKey ?? usual.messageKey,
  };
  return { keys, program };
}

export function parseEntry(lines: ProgramLine[]): Parsed {
  const [head] = lines;
  return head.wrap(withReportLevel(lines.length === 1 ? head.parsed : head.program.parse(textOfLines(lines))));
}

export function textOfLines(lines: ProgramLine[]): string {
  return lines.map(({ text }) => text).join('\n');
}
