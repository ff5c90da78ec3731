// The one table of flags. It feeds the parser, the help, the completion and the schema of settings files.
import type { OptionName } from '@get-logs/core/internal';
import { DEFAULT_FORMATS, FORMAT_NAMES, FORMATS_WITH_ID } from './output-formats';

export type CommandName =
  'browse' | 'serve' | 'list' | 'cat' | 'grep' | 'tail' | 'errors' | 'stats' | 'patterns' | 'inspect';

export interface Flag {
  name: string;
  letter?: string;
  /** `list` may be repeated. A `switch` that is on by default is turned off by `--no-`. */
  type: 'switch' | 'text' | 'number' | 'list';
  group: 'Selection' | 'Filters' | 'Output' | 'Reading' | 'Settings' | 'Serving';
  describe: string;
  commands: CommandName[];
  /** The library option that it sets, and that messages call by this flag's name. */
  option?: OptionName;
  choices?: string[];
  isOnByDefault?: boolean;
  /** With it `cat` prints entries, not all the text of the files. Every filter narrows unless its row says otherwise. */
  narrows: boolean;
  /** With it `cat` still prints all the text, but cannot copy the bytes as they are. */
  altersCopy?: boolean;
  /** A flag that must be given with it. */
  needs?: string;
  /** Flags that make no sense with it. */
  excludes?: string[];
  /**
   * Where a settings file may set it; nowhere, unless its row says so. Such a file may come with a cloned repository, so
   * never mark a flag that runs a command, writes a file or opens a port. Filters and windows go only in presets.
   */
  settable?: 'anywhere' | 'in presets';
}

const ALL: CommandName[] = ['browse', 'serve', 'list', 'cat', 'grep', 'tail', 'errors', 'stats', 'patterns', 'inspect'];
const WRITERS = ALL.filter((command) => command !== 'browse' && command !== 'serve');
const QUERIES: CommandName[] = ['browse', 'serve', 'cat', 'grep', 'tail', 'errors', 'stats', 'patterns'];
const PARSERS: CommandName[] = [...QUERIES, 'inspect'];
const PRINTERS: CommandName[] = ['cat', 'grep', 'tail'];
const CAT: CommandName[] = ['cat', 'grep'];

type Row = [names: string, type: Flag['type'], commands: CommandName[], describe: string, more?: Partial<Flag>];

function group(name: Flag['group'], rows: Row[]): Flag[] {
  return rows.map(([names, type, commands, describe, more]) => {
    const [long, letter] = names.split(' ');
    return { name: long, letter, type, group: name, commands, describe, narrows: name === 'Filters', ...more };
  });
}

// biome-ignore format: a table, one flag to a row
export const FLAGS: Flag[] = [
  ...group('Selection', [
    ['dir d', 'text', ALL, 'The directory, when no path is given (else $GET_LOGS_DIR, ./logs or .)', { settable: 'anywhere' }],
    ['name', 'list', ALL, "A glob such as 'error-<date>.log'; rotated forms match too", { option: 'nameFormat', settable: 'anywhere' }],
    ['exclude', 'list', ALL, "Leave out the files of a glob such as 'debug*.log', and their rotated forms", { option: 'exclude', settable: 'anywhere' }],
    ['since', 'text', ALL, 'From this time: 2h, 14:30, yesterday, 2026-03-10', { option: 'since', narrows: true, settable: 'in presets' }],
    ['until', 'text', ALL, 'Before this time; a bare date includes that day', { option: 'until', narrows: true, settable: 'in presets' }],
    ['duration', 'text', ALL, 'Back from now, such as 3days or 90min', { option: 'duration', narrows: true, settable: 'in presets' }],
    ['limit', 'number', ALL, 'Only the newest N files', { option: 'limit', settable: 'in presets' }],
    ['recursive', 'switch', ALL, 'Look in subfolders too', { option: 'recursive', settable: 'anywhere' }],
    ['merge', 'switch', ALL, 'Merge the files given by time, not in the order given', { settable: 'anywhere' }],
  ]),
  ...group('Filters', [
    ['level l', 'text', QUERIES, 'This level and worse: trace, debug, info, warn, error, fatal', { option: 'level', settable: 'in presets' }],
    ['where w', 'list', QUERIES, 'A condition: status>=500, req.method=POST, url~^/v1, stack', { option: 'where', settable: 'in presets' }],
    ['filter W', 'list', QUERIES, 'An expression: status>=500 and (service=api or "timed out")', { option: 'filter', settable: 'in presets' }],
    ['grep g', 'list', QUERIES, 'A regular expression, tried on the stored text, also with its escapes decoded', { settable: 'in presets' }],
    ['regexp e', 'list', ['grep'], 'The pattern, even if it starts with a dash; repeat it for alternatives'],
    ['fixed-strings F', 'switch', QUERIES, 'Take the pattern literally', { narrows: false, settable: 'in presets' }],
    ['ignore-case i', 'switch', QUERIES, 'Match the pattern in any letter case', { narrows: false, settable: 'in presets' }],
    ['invert-match v', 'switch', QUERIES, 'Keep the entries that the pattern does not match', { narrows: false, settable: 'in presets' }],
    ['context C', 'number', PRINTERS, 'Also show N entries around each match', { narrows: false, settable: 'in presets' }],
    ['before-context B', 'number', PRINTERS, 'Also show N entries before each match', { narrows: false, settable: 'in presets' }],
    ['after-context A', 'number', PRINTERS, 'Also show N entries after each match', { narrows: false, settable: 'in presets' }],
    ['same', 'text', [...PRINTERS, 'stats', 'patterns'], 'With each match, every entry within ten minutes that has its value in this field', { option: 'same', excludes: ['follow', 'cursor-file'], settable: 'in presets' }],
    ['unique', 'switch', QUERIES.filter((command) => command !== 'browse'), 'Take an entry once if several series hold it word for word', { option: 'unique', settable: 'anywhere' }],
    ['max-count m', 'number', CAT, 'Stop after N matches', { settable: 'in presets' }],
  ]),
  ...group('Output', [
    ['lines n', 'number', ['tail'], 'How many entries to show (default 10)', { settable: 'anywhere' }],
    ['follow f', 'switch', ['tail'], 'Keep showing new entries, through any rotation', { settable: 'anywhere' }],
    ['reverse r', 'switch', CAT, 'The newest first', { option: 'reverse', altersCopy: true, settable: 'anywhere' }],
    ['count c', 'switch', CAT, 'Print only the number of matches', { narrows: true, settable: 'anywhere' }],
    ['number n', 'switch', CAT, 'Number the lines, as cat does', { altersCopy: true, settable: 'anywhere' }],
    ['number-nonblank b', 'switch', CAT, 'Number the lines that are not empty', { altersCopy: true, settable: 'anywhere' }],
    ['cursor-file', 'text', PRINTERS, 'Go on from the position in this file, and update it'],
    ['pipe-to', 'text', PRINTERS, 'Run this shell command on each batch; the cursor moves when it succeeds', { needs: 'cursor-file', excludes: ['count', 'reverse', 'number', 'number-nonblank'] }],
    ['batch', 'number', PRINTERS, 'The most entries in a batch (default 100000)', { needs: 'pipe-to' }],
    ['with-id', 'switch', PRINTERS, `Add a lasting id to each entry of ${FORMATS_WITH_ID}`, { altersCopy: true, excludes: ['count'], settable: 'anywhere' }],
    ['sort', 'text', ['list'], 'desc (the newest first, the default) or asc', { option: 'sort', settable: 'anywhere' }],
    ['by', 'list', ['stats'], 'Count by this field; repeat it to count by several', { option: 'by', settable: 'anywhere' }],
    ['new-since', 'text', ['errors', 'patterns'], 'Only the causes or patterns that began at this time or later', { option: 'newSince', settable: 'in presets' }],
    ['top', 'number', ['errors', 'stats', 'patterns'], 'Only the N largest', { option: 'top', settable: 'anywhere' }],
    ['interval', 'text', ['stats'], 'The length of a histogram bar, such as 1h', { option: 'interval', settable: 'anywhere' }],
    ['field', 'text', ['stats'], 'Give min, mean, p50, p95, p99 and max of this field', { option: 'field', settable: 'anywhere' }],
    ['output o', 'text', WRITERS, DEFAULT_FORMATS, { choices: FORMAT_NAMES, settable: 'anywhere' }],
    ['fields', 'list', PRINTERS, 'Print only these fields: time,level,req.url', { narrows: true, settable: 'anywhere' }],
    ['hide', 'list', ['browse', 'serve', ...PRINTERS], 'Leave these fields out, except in raw: pid,req.headers,*.password', { option: 'hide', settable: 'anywhere' }],
    ['color', 'text', ALL, 'When to use colour', { choices: ['auto', 'always', 'never'], settable: 'anywhere' }],
    ['pager', 'switch', WRITERS, 'Show long output in $PAGER; --no-pager does not', { isOnByDefault: true, settable: 'anywhere' }],
  ]),
  ...group('Reading', [
    ['tz', 'text', ALL, 'The zone of the times that you type and see, and of the logs', { option: 'timeZone', settable: 'anywhere' }],
    ['log-tz', 'text', ALL, 'The zone of names and of times without an offset, if not that of --tz', { option: 'logTimeZone', settable: 'anywhere' }],
    ['date-format', 'text', ALL, 'The date in file names, such as DD-MM-YYYY', { option: 'dateFormat', settable: 'anywhere' }],
    ['time-format', 'text', ALL, "The time in lines, such as 'DD/MM/YY HH:mm:ss'", { option: 'timeFormat', settable: 'anywhere' }],
    ['line-format', 'text', ALL, "A regular expression for an entry's start: (?<time>…), level, message, fields", { option: 'lineFormat', settable: 'anywhere' }],
    ['time-key', 'text', ALL, 'The field that holds the time', { option: 'timeKey', settable: 'anywhere' }],
    ['level-key', 'text', PARSERS, 'The field that holds the level', { option: 'levelKey', settable: 'anywhere' }],
    ['message-key', 'text', PARSERS, 'The field that holds the message', { option: 'messageKey', settable: 'anywhere' }],
    ['encoding', 'text', ALL, 'auto, or a label such as shift_jis', { option: 'encoding', settable: 'anywhere' }],
    ['max-line-length', 'number', ALL, 'The longest line, in bytes (default 16 MiB)', { option: 'maxLineLength', settable: 'anywhere' }],
    ['seek', 'switch', ALL, 'Trust that times run in order; --no-seek reads everything', { option: 'seek', isOnByDefault: true, settable: 'anywhere' }],
    ['jobs j', 'number', QUERIES, 'The most threads for a large scan', { option: 'jobs', settable: 'anywhere' }],
  ]),
  ...group('Settings', [
    ['preset', 'list', ALL, 'Apply this preset of .get-logs.json'],
    ['config', 'switch', ALL, 'Read the settings files; --no-config reads none', { isOnByDefault: true }],
  ]),
  ...group('Serving', [
    ['port', 'number', ['serve'], 'The port; 0 for any free one (default 7480, or else any)'],
    ['host', 'text', ['serve'], 'The address to listen on (default 127.0.0.1)'],
    ['open', 'switch', ['serve'], 'Open the page in the web browser'],
  ]),
];

export function flagsOf(command: CommandName): Flag[] {
  return FLAGS.filter((flag) => flag.commands.includes(command));
}

/** The library puts option names in backticks. */
export function withFlagNames(message: string): string {
  return message.replace(/`(\w+)`/g, (quoted, option) => {
    if (option === 'inspect') return 'get-logs inspect';
    if (option === 'after') return '--cursor-file';
    const flag = FLAGS.find((candidate) => candidate.option === option);
    return flag ? `--${flag.name}` : quoted;
  });
}
