// Most records are stored just as JSON.stringify would write them, and a log has few shapes of them. A pattern for each
// shape cuts the output from the stored text, for less than a parse alone would cost.
import { type Level, type LogRecord, levelUnder } from '@get-logs/core/internal';

/** A double keeps 15 digits, and is written without an exponent from a millionth up. */
const NUMBER = String.raw`(?!-0[,}\]])-?(?:0|[1-9]\d{0,8})(?:\.\d{0,5}[1-9]|(?<=\d\d)\d{1,6})?`;
const PLAIN_KEY = /^(?!\d)[\w@.-]+$/;
const MOST_SHAPES = 12;
const MOST_LEVELS = 100;
const LONGEST_RECORD = 4096;
/** A short output is done before a pattern is compiled. Each pattern that turns out useless doubles this. */
const MISSES_PER_SHAPE = 200;

/** A part of a pattern, and for each of its groups the text that goes before what the group captures. */
export interface Capture {
  source: string;
  leads: string[];
}

/** How an output shows the members of a record. */
export interface Cutting {
  /** The source for the inside of a string that can be shown as it is stored. */
  text: string;
  /** For members that stand side by side, and are neither time, level nor message. */
  capture(members: [string, unknown][], isFirst: boolean): Capture;
}

/** Records with the same keys in the same order. */
interface Shape {
  pattern: RegExp;
  levelKey: string;
  levelGroup: number;
  messageGroup: number;
  /** By group, for those of fields. */
  leads: (string | undefined)[];
  levels: Map<string, Level | null>;
}

/** Reads records without a parse where it can. Their time is then `record.time`. */
export class StoredJson {
  // Of the last record that was read. The message is as stored, without its quotes.
  level: Level = 'info';
  message = '';
  fields = '';
  readonly #cutting: Cutting;
  /** By the signature of a format. */
  readonly #shapes = new Map<string, Shape[]>();
  #missesPerShape = MISSES_PER_SHAPE;
  #misses = 0;

  constructor(cutting: Cutting) {
    this.#cutting = cutting;
  }

  read(record: LogRecord): boolean {
    const { raw, format } = record;
    if (!record.hasUsualTime || !format.storedJson || raw.length > LONGEST_RECORD) return false;
    const { signature } = format.storedJson.program;
    const shapes = this.#shapes.get(signature) ?? [];
    for (const shape of shapes) {
      const groups = shape.pattern.exec(raw);
      if (groups) return this.#take(shape, groups);
    }
    if (shapes.length === MOST_SHAPES || ++this.#misses < this.#missesPerShape) return false;
    this.#misses = 0;
    const shape = shapeOf(record, this.#cutting);
    if (shape?.pattern.test(raw)) this.#shapes.set(signature, [...shapes, shape]);
    else if (shape) this.#missesPerShape *= 2;
    return false;
  }

  #take({ levelKey, levelGroup, messageGroup, leads, levels }: Shape, groups: RegExpExecArray): boolean {
    let level = levels.get(groups[levelGroup]);
    if (level === undefined) {
      level = levelUnder(levelKey, JSON.parse(groups[levelGroup]));
      if (levels.size < MOST_LEVELS) levels.set(groups[levelGroup], level);
    }
    if (level === null) return false;
    let fields = '';
    for (let group = 1; group < leads.length; group++) {
      const lead = leads[group];
      if (lead !== undefined && groups[group] !== undefined) fields += lead + groups[group];
    }
    this.level = level;
    this.message = groups[messageGroup];
    this.fields = fields;
    return true;
  }
}

function shapeOf({ parsed: { stored }, format }: LogRecord, { text, capture }: Cutting): Shape | undefined {
  const { timeKey = '', levelKey = '', messageKey = '' } = format.storedJson?.keys ?? {};
  const roles = [timeKey, levelKey, messageKey];
  const members = Object.entries(stored);
  const keys = Object.keys(stored);
  if (!roles.every((key) => keys.includes(key)) || !format.storedJson?.program.records.trustsUsualKeys(keys))
    return undefined;
  const sources: string[] = [];
  const leads: Shape['leads'] = [undefined];
  const groups = new Map<string, number>();
  for (let index = 0, isFirst = true; index < keys.length; ) {
    const key = keys[index];
    if (roles.includes(key)) {
      const value = key === messageKey ? `"(${text})"` : `(${key === timeKey ? '?:' : ''}"${text}"|${NUMBER})`;
      sources.push(keySource(key) + value);
      if (key !== timeKey) groups.set(key, leads.push(undefined) - 1);
      index++;
      continue;
    }
    const start = index;
    while (index < keys.length && !roles.includes(keys[index])) index++;
    const run = capture(members.slice(start, index), isFirst);
    sources.push(run.source);
    leads.push(...run.leads);
    isFirst = false;
  }
  return {
    pattern: new RegExp(`^\\{${sources.join(',')}\\}$`),
    levelKey,
    levelGroup: groups.get(levelKey) as number,
    messageGroup: groups.get(messageKey) as number,
    leads,
    levels: new Map(),
  };
}

/** A parse moves keys that are numbers, so such a record never matches. */
export function keySource(key: string): string {
  return PLAIN_KEY.test(key) ? `"${key.replaceAll('.', '\\.')}":` : '(?!)';
}

export function membersSource(members: [string, unknown][], text: string): string {
  return members.map(([key, value]) => keySource(key) + valueSource(value, text)).join(',');
}

/** Matches an object of the same shape, any list of scalars, or any scalar, as the value is, if JSON.stringify would write it so. */
export function valueSource(value: unknown, text: string): string {
  if (typeof value === 'object' && value !== null && !Array.isArray(value))
    return `\\{${membersSource(Object.entries(value), text)}\\}`;
  const scalar = `(?:"${text}"|${NUMBER}|true|false|null)`;
  return Array.isArray(value) ? `\\[(?:${scalar}(?:,${scalar})*)?\\]` : scalar;
}
