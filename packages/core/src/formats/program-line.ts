import type { Stamp } from '../time/iso';
import type { Opened } from './envelopes/envelope';
import { type Fields, lookUp, textOf } from './fields/json';
import { type Level, levelOfValue, rankOf, startsWithPaddedLevel } from './fields/levels';
import type { Parsed } from './fields/parsed';
import type { GroupedLine, Grouping, Role } from './grouping/grouped-line';
import type { Shape } from './grouping/line-shapes';
import { JSON_START } from './records/json-lines';
import type { RecordContext, RecordFormat } from './records/record-format';

/** Every time and every record has one of these, and most lines of a stack have none. */
const MAY_STAND_ALONE = /\d[^\sA-Za-z]\d|\d{6}|[={]/;

/** An envelope that a line may still be in. */
export interface Wrapping {
  /** Takes it off the line, sets the line's next layer, and says whether the line had it. */
  open(line: ProgramLine): boolean;
}

/** What a line, and whoever holds one, may ask of the format of the program that wrote it. */
export interface Program extends RecordContext {
  readonly usual: RecordFormat | undefined;
  readonly signature: string;
  readonly grouping: Grouping;
  parse(text: string): Parsed;
  quickTimeOf(text: string): number | undefined;
  quickLevelOf(text: string, start: number, end: number): Level | undefined;
  isBlank(text: string): boolean;
  isGivenStart(text: string): boolean;
  takeOffGainedTime(line: ProgramLine): void;
}

/** A line as its program wrote it, and what its envelopes said of it. */
export class ProgramLine implements GroupedLine {
  /** Without colour codes, once it is unwrapped. */
  text: string;
  /** Who wrote it: the writers named by its envelopes, the outermost first. */
  channel = '';
  /** What is left to unwrap it, and in the end its program's format. */
  layer: Wrapping | Program;
  stamp: Stamp | undefined = undefined;
  level: Level | null = null;
  fields: Fields | undefined = undefined;
  hidden: Fields | undefined = undefined;
  isPart = false;
  mayBeLast = false;
  /** Whether it lacks an envelope that marks only the first line of each write. */
  lacksMark = false;
  /** Whether it had any envelope. */
  isWrapped = false;
  /** What it is to an error report, once a `ReportMarker` has passed it on. */
  role: Role | undefined = undefined;
  /** Whether its role depends on lines that have not come yet. */
  isUndecided = false;
  /** Kept for `shapeOf`. */
  shape: Shape | undefined = undefined;
  #standsAlone: boolean | undefined;
  #parsed: Parsed | undefined;
  #ownTime: number | undefined;

  constructor(
    /** As stored. A line that was split has all its parts here. */
    public raw: string,
    layer: Wrapping | Program,
    public offset = 0,
    public end = 0,
  ) {
    this.text = raw;
    this.layer = layer;
  }

  get program(): Program {
    return this.layer as Program;
  }

  /** The time that its envelopes give, or NaN. */
  get time(): number {
    return this.stamp?.time ?? NaN;
  }

  /** What its own text says. */
  get parsed(): Parsed {
    this.#parsed ??= this.program.parse(this.text);
    return this.#parsed;
  }

  /** The level in its own text. */
  get ownLevel(): Level | null {
    return (this.#parsed ? undefined : this.program.quickLevelOf(this.text, 0, this.text.length)) ?? this.parsed.level;
  }

  /** The time in its own text, or NaN. */
  get ownTime(): number {
    this.#ownTime ??= (this.#parsed ? undefined : this.program.quickTimeOf(this.text)) ?? this.parsed.time;
    return this.#ownTime;
  }

  /** The time of an entry that starts with it, if that is known without more work, or else NaN. */
  get knownTime(): number {
    if (this.stamp)
      return this.stamp.hasZone && !this.stamp.lacksDay && !this.program.context.given.timeKey ? this.stamp.time : NaN;
    const time = this.#ownTime ?? NaN;
    return this.#parsed?.lacksDay || this.program.context.zone.repeatAt(time) > 0 ? NaN : time;
  }

  get isIndented(): boolean {
    return !(this.text.charCodeAt(0) > 32 || startsWithPaddedLevel(this.text));
  }

  get isJson(): boolean {
    return this.text.charCodeAt(0) === 123 && JSON_START.test(this.text);
  }

  /** Whether it has a time, or else is plainly some logger's record. */
  get standsAlone(): boolean {
    this.#standsAlone ??= this.#judgeStandsAlone();
    return this.#standsAlone;
  }

  #judgeStandsAlone(): boolean {
    if (this.program.isGivenStart(this.text)) return true;
    if (this.isIndented) return false;
    if (this.program.context.hints.timeFormat === undefined && !MAY_STAND_ALONE.test(this.text)) return false;
    if (!Number.isNaN(this.ownTime)) return true;
    return this.parsed.levelKey !== undefined && this.parsed.messageKey !== undefined;
  }

  /** Takes in an envelope, which lies inside those that it has had so far. */
  enter({
    text,
    stamp,
    level,
    fields,
    hidden,
    program,
    writer = program,
    isPart = false,
    mayBeLast = false,
  }: Opened): void {
    this.text = text;
    this.isPart = isPart;
    this.mayBeLast = mayBeLast;
    this.isWrapped = true;
    if (writer !== undefined) this.channel += `${writer}\0`;
    if (stamp && (!this.stamp || saysMore(stamp, this.stamp))) this.stamp = stamp;
    this.level = level ?? this.level;
    if (fields) this.fields = this.fields ? { ...fields, ...this.fields } : fields;
    if (hidden) this.hidden = this.hidden ? { ...hidden, ...this.hidden } : hidden;
  }

  /** Adds what its envelopes say to what its program said in the entry that starts with it. */
  wrap(inner: Parsed): Parsed {
    const { stamp, level, fields, hidden } = this;
    if (!stamp && !fields) return inner;
    const { given, times } = this.program.context;
    const outer = (key: string | undefined): unknown => key && (lookUp(fields, key) ?? lookUp(hidden, key));
    const parsed: Parsed = { ...inner, stored: fields ? { ...fields, ...inner.stored } : inner.stored, hidden };
    parsed.level ??= levelOfValue(outer(given.levelKey)) ?? level;
    if (hidden && this.text.includes('\n')) parsed.level = this.#worstLevel(parsed.level);
    const message = inner.messageKey === undefined ? outer(given.messageKey) : undefined;
    if (message !== undefined) parsed.message = textOf(message).trimEnd();
    // Pairs with nothing of a logger's, as the kernel writes them, are the message too.
    else if (
      inner.message === '' &&
      !this.isJson &&
      !(inner.timeKey ?? inner.levelKey ?? inner.messageKey) &&
      !inner.isText
    )
      parsed.message = this.text;

    const keepsOwnTime = !Number.isNaN(inner.time) && (given.timeKey ? inner.timeKey : stamp && saysMore(inner, stamp));
    const standing = keepsOwnTime ? undefined : (given.timeKey && times.readStamp(outer(given.timeKey))) || stamp;
    if (standing) {
      parsed.time = standing.time;
      parsed.hasZone = standing.hasZone;
      parsed.lacksDay = standing.lacksDay;
    }
    return parsed;
  }

  /** pm2 stores records that reach it together in one line, and an error must not hide behind the first of them. */
  #worstLevel(first: Level | null): Level | null {
    return this.text
      .split('\n')
      .slice(1)
      .map((text) => new ProgramLine(text, this.layer))
      .filter((line) => line.standsAlone)
      .reduce((worst, { parsed }) => (rankOf(parsed.level) > rankOf(worst) ? parsed.level : worst), first);
  }
}

/** An envelope's time stands, unless it lacks a zone or a day that the one inside it has. */
function saysMore(inner: Pick<Parsed, 'hasZone' | 'lacksDay'>, outer: Stamp): boolean {
  return (inner.hasZone === true && !outer.hasZone) || (outer.lacksDay && !inner.lacksDay);
}
