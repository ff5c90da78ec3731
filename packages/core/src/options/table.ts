// The one table of options: what each must be, and which calls take it.
import * as z from 'zod/mini';

export interface Rule {
  /** Built when first needed, since most calls use few options and start-up time counts. */
  schema: () => z.ZodMiniType;
  expected: string;
}

const rule = (schema: Rule['schema'], expected: string): Rule => ({ schema, expected });
const anyText = (): z.ZodMiniType => z.string().check(z.minLength(1));
const anyFunction = (): z.ZodMiniType => z.custom((value) => typeof value === 'function');
const wholeFrom = (least: number, most = Number.MAX_SAFE_INTEGER): z.ZodMiniType =>
  z.int().check(z.gte(least), z.lte(most));
const oneOrMany = (one: z.ZodMiniType): z.ZodMiniType => z.union([one, z.array(one)]);

const text = (expected: string): Rule => rule(anyText, expected);
const count = (least: number): Rule => rule(() => wholeFrom(least), `a whole number of ${least} or more`);
const countOrAll = (least: number): Rule =>
  rule(() => z.union([wholeFrom(least), z.literal(Infinity)]), `a whole number of ${least} or more`);
const between = (least: number, most: number): Rule =>
  rule(() => wholeFrom(least, most), `a whole number from ${least} to ${most}`);
const flag = rule(z.boolean, 'true or false');
const callback = rule(anyFunction, 'a function');
const instant = rule(
  () => z.union([z.date(), anyText(), z.number()]),
  'a valid Date, a count since 1970, or text such as 2026-03-10, 14:30 or 2h',
);
const fieldPath = text('the path of a field, such as req.method');
const textOrRegExp = (schema: () => z.ZodMiniType, expected: string): Rule =>
  rule(() => z.union([schema(), z.instanceof(RegExp)]), expected);

/** Within the longest string that V8 can hold. */
const LONGEST_LINE = 500 * 1024 * 1024;

export const RULES = {
  logsDir: rule(() => z.union([anyText(), z.instanceof(URL)]), 'the path of a directory'),
  dateFormat: text('a format in dayjs tokens, such as YYYY-MM-DD'),
  timeZone: text('an IANA zone such as Europe/Paris, or UTC'),
  logTimeZone: text('an IANA zone such as Europe/Paris, or UTC'),
  now: callback,
  onWarning: callback,

  duration: text('a number and a unit, such as 3days'),
  since: instant,
  until: instant,
  nameFormat: rule(
    () => z.union([anyText(), z.array(anyText()).check(z.minLength(1))]),
    'a glob such as error-{date}.log, or a list of them',
  ),
  exclude: rule(() => oneOrMany(anyText()), 'a glob such as debug-*.log, or a list of them'),
  sort: rule(() => z.string().check(z.regex(/^(?:asc|desc)$/i)), 'ASC or DESC'),
  limit: countOrAll(1),
  recursive: flag,

  lines: countOrAll(1),
  parser: callback,
  onError: rule(() => z.union([z.literal(['throw', 'skip']), anyFunction()]), '"throw", "skip" or a function'),
  after: rule(z.string, 'a cursor from an earlier page or entry'),

  eol: rule(() => z.literal(['auto', 'lf', 'crlf', 'any', 'unicode']), 'auto, lf, crlf, any or unicode'),
  separator: textOrRegExp(anyText, 'a RegExp, or a string that is not empty'),
  encoding: text('auto, or a WHATWG label such as utf-8'),
  keepEmptyLines: flag,
  maxLineLength: between(1, LONGEST_LINE),
  pageSize: countOrAll(1),
  chunkSize: between(1, 256 * 1024 * 1024),
  prefetch: count(0),
  backward: flag,
  autoClose: flag,
  signal: rule(() => z.instanceof(AbortSignal), 'an AbortSignal'),

  timeKey: fieldPath,
  levelKey: fieldPath,
  messageKey: fieldPath,
  timeFormat: text('a format in dayjs tokens, such as DD/MM/YYYY HH:mm:ss'),
  lineFormat: textOrRegExp(anyText, 'a regular expression for the start of an entry'),
  seek: flag,
  level: rule(() => z.union([anyText(), z.number()]), 'one of trace, debug, info, warn, error and fatal'),
  where: rule(
    () => oneOrMany(z.union([anyText(), anyFunction()])),
    'a condition such as status>=500, a function, or a list of them',
  ),
  filter: rule(() => oneOrMany(anyText()), 'an expression such as status>=500 or level>=error, or a list of them'),
  grep: textOrRegExp(z.string, 'a RegExp or a string'),
  context: rule(
    () =>
      z.union([wholeFrom(0), z.strictObject({ before: z.optional(wholeFrom(0)), after: z.optional(wholeFrom(0)) })]),
    'a whole number of 0 or more, or { before, after }',
  ),
  same: text('the path of a field, such as reqId'),
  unique: flag,
  hide: rule(() => oneOrMany(anyText()), 'the path of a field, such as req.headers, or a list of them'),
  reverse: flag,
  last: countOrAll(0),
  jobs: between(1, 64),
  by: rule(
    () => z.union([anyText(), z.array(anyText()).check(z.minLength(1))]),
    'the path of a field, such as req.method, or a list of them',
  ),
  top: countOrAll(1),
  newSince: instant,
  interval: text('a number and a unit, such as 15min or 1h'),
  field: fieldPath,
  authorize: rule(anyFunction, 'a function that returns true for a request that may see the logs'),
};

export type OptionName = keyof typeof RULES;

const DECODING: OptionName[] = ['encoding', 'maxLineLength'];
// One options object may serve every line reader, so each accepts the settings that only some have use for.
const LINE: OptionName[] = [...DECODING, 'eol', 'separator', 'keepEmptyLines', 'chunkSize', 'pageSize', 'prefetch'];
const WINDOW: OptionName[] = ['duration', 'since', 'until', 'nameFormat', 'exclude', 'limit'];

export const CONSTRUCTOR_OPTIONS: OptionName[] = [
  'logsDir',
  'dateFormat',
  'timeZone',
  'logTimeZone',
  'now',
  'onWarning',
];
export const SPLIT_LINES_OPTIONS: OptionName[] = [...LINE, 'onWarning'];
export const OPEN_LINES_OPTIONS: OptionName[] = [...SPLIT_LINES_OPTIONS, 'backward', 'autoClose'];
export const READ_LINES_OPTIONS: OptionName[] = [...OPEN_LINES_OPTIONS, 'signal'];
export const LIST_OPTIONS: OptionName[] = [...WINDOW, 'sort'];
export const GET_OPTIONS: OptionName[] = [...LIST_OPTIONS, ...LINE, 'lines', 'parser', 'onError', 'backward', 'after'];
export const FILES_OPTIONS: OptionName[] = [
  ...WINDOW,
  ...DECODING,
  'recursive',
  'timeKey',
  'levelKey',
  'messageKey',
  'timeFormat',
  'lineFormat',
  'seek',
];
const FILTERS: OptionName[] = [
  ...FILES_OPTIONS,
  'level',
  'where',
  'filter',
  'grep',
  'same',
  'unique',
  'jobs',
  'signal',
];
export const TAIL_OPTIONS: OptionName[] = [...FILTERS, 'context'];
export const ENTRIES_OPTIONS: OptionName[] = [...TAIL_OPTIONS, 'reverse', 'after'];
export const FOLLOW_OPTIONS: OptionName[] = [...TAIL_OPTIONS, 'last', 'after'];
export const STATS_OPTIONS: OptionName[] = [...FILTERS, 'by', 'interval', 'field', 'top'];
export const PATTERNS_OPTIONS: OptionName[] = [...FILTERS, 'newSince', 'top'];
export const ERRORS_OPTIONS: OptionName[] = PATTERNS_OPTIONS.filter((name) => name !== 'same');
export const VIEWER_OPTIONS: OptionName[] = [...CONSTRUCTOR_OPTIONS, ...FILES_OPTIONS, 'authorize', 'hide'];
