// Separated values: under a header, or in the columns of PostgreSQL's csvlog.

import type { Stamp } from '../../time/iso';
import { type Fields, setField } from '../fields/json';
import type { Level } from '../fields/levels';
import { numberOrText } from '../fields/logfmt';
import { byRows, splitCells, type Table, timeIn } from './csv-rows';
import { AT, AT_MS, type RecordContext, type RecordFormat, textGrouping } from './record-format';

const SEPARATORS = [',', '\t', ';'];
/** Made where it is used, since a Unicode property takes long to load. */
const isColumnName = (text: string): boolean => /^(?:[\p{L}@_#$][^"{}=]{0,80})?$/u.test(text);
const TIME_NAME = /^(?:ts|t|@t|when)$|time|dat(?:e|um)|zeit|[_ ]at$|created/i;
const LINES_OF_EVIDENCE = 50;

function rowsOf(table: Table): Pick<RecordFormat, 'read' | 'grouping'> {
  const { separator, names, timeColumns, fewestColumns } = table;
  return {
    grouping: () => byRows(table),
    read(text, { records, times, context }) {
      const { values, isOpen } = splitCells(text, separator);
      if (isOpen || values.length < fewestColumns || values.length > names.length) {
        // An open quote is no fault: the first line of a row is also read by itself.
        if (!isOpen && !/^(?:#|\s*$)/.test(text))
          context.warnOfColumns('rows with the wrong number of columns, which were read as text');
        return undefined;
      }
      const parsed = records.read(recordOf(names, values));
      const isOpenToGuess = (Number.isNaN(parsed.time) || timeColumns.length > 1) && !context.given.timeKey;
      const stamp = isOpenToGuess ? times.readStamp(timeIn(values, timeColumns)) : undefined;
      if (!stamp) return parsed;
      return {
        ...parsed,
        time: stamp.time,
        hasZone: stamp.hasZone,
        lacksDay: stamp.lacksDay,
        timeKey: names[timeColumns[timeColumns.length - 1]],
      };
    },
  };
}

function recordOf(names: string[], values: string[]): Fields {
  const record: Fields = {};
  values.forEach((value, index) => {
    // A space after each separator is only layout.
    if (value !== '') setField(record, names[index], numberOrText(value.replace(/^ (?=\S)/, '')));
  });
  return record;
}

/** A column without a name of its own gets its number. */
function namesIn(header: string, separator: string): string[] {
  const names = splitCells(header, separator).values.map((name) => name.trim());
  return names.map((name, index) => (name && names.indexOf(name) === index ? name : `${name || 'column'}${index + 1}`));
}

function timeColumnsOf(names: string[], values: string[], { records, times }: RecordContext): number[] | undefined {
  const likely = names.flatMap((name, index) => (TIME_NAME.test(name) ? index : []));
  const { timeKey } = records.read(recordOf(names, values));
  const singles = [...(timeKey !== undefined && names.includes(timeKey) ? [names.indexOf(timeKey)] : []), ...likely];
  const pairs = likely.slice(1).map((column, index) => [likely[index], column]);
  const choices = [...singles.map((column) => [column]), ...pairs];
  const stampOf = (columns: number[]): Stamp | undefined => times.readStamp(timeIn(values, columns));
  return choices.find((columns) => stampOf(columns)?.lacksDay === false) ?? choices.find(stampOf);
}

export const CSV: RecordFormat = {
  name: 'CSV',
  needsDetection: true,
  spansLines: true,
  grouping: textGrouping,
  read: () => undefined,
  /** The first line names columns, and one of the first rows has as many, with a time among them. */
  recognise(lines, reader) {
    const [header = ''] = lines;
    for (const separator of SEPARATORS) {
      const cells = header.includes(separator) ? splitCells(header, separator).values : [];
      const isName = (cell: string): boolean => isColumnName(cell.trim()) && !/\d:\d\d/.test(cell);
      if (cells.length < 2 || !cells.every(isName)) continue;
      // A sentence has spaces both after its commas and between them.
      if (cells.some((cell) => cell.startsWith(' ')) && cells.some((cell) => cell.trim().includes(' '))) continue;
      const names = namesIn(header, separator);
      let row = '';
      for (const line of lines.slice(1, 8 * LINES_OF_EVIDENCE)) {
        const { values, isOpen } = splitCells(row + line, separator);
        row = isOpen ? `${row}${line}\n` : '';
        const timeColumns = !isOpen && values.length === names.length && timeColumnsOf(names, values, reader);
        if (timeColumns) return [header, separator, ...timeColumns.map(String)];
      }
    }
    return undefined;
  },
  withSettings([header, separator, ...timeColumns]) {
    const names = namesIn(header, separator);
    return {
      ...CSV,
      ...rowsOf({ separator, names, timeColumns: timeColumns.map(Number), fewestColumns: names.length }),
      isBlank: (line) => line === header,
    };
  },
  samples: [
    [
      `Timestamp,Level,Message,Status\n${AT},error,"lost, for ""good""",500`,
      AT,
      'error',
      'lost, for "good"',
      { Status: 500 },
    ],
    [`"msg";"level";"time"\n"a\n\nb;c";"warn";"${AT}"`, AT, 'warn', 'a\n\nb;c'],
    [`created_at\tseverity\ttext\tn\tn\n${AT}\tINFO\ta 5" disk\t1\t2`, AT, 'info', 'a 5" disk', { n: 1, n5: 2 }],
    ['Date,Time,Level,Message\n2026-03-10,14:30:05,WARN,hi', AT, 'warn', 'hi'],
  ],
};

/** Named as in PostgreSQL's own JSON log. Versions 9.0, 13 and 14 each added to the end. */
const POSTGRES_COLUMNS = (
  'timestamp user dbname pid remote_host session_id line_num ps session_start vxid txid level state_code message ' +
  'detail hint internal_query internal_position context statement cursor_position location application_name ' +
  'backend_type leader_pid query_id'
).split(' ');
const POSTGRES_ROW =
  /^\d{4}-\d\d-\d\d [\d:.]+ [\w+:-]+,(?:"[^"]*")?,(?:"[^"]*")?,\d*,(?:"[^"]*")?,[\da-f]+\.[\da-f]+,\d+,/;
const POSTGRES_START =
  '2026-03-10 14:30:05.123 UTC,"al","shop",7,"[local]",69b02a6d.7,1,"SELECT",2026-03-10 14:00:00 UTC,3/9,0';

const POSTGRES_ROWS = rowsOf({ separator: ',', names: POSTGRES_COLUMNS, timeColumns: [0], fewestColumns: 22 });
const POSTGRES_LEVELS = new Map<string, Level>([
  ['LOG', 'info'],
  ['DEBUG', 'debug'],
]);

export const POSTGRES_CSV: RecordFormat = {
  name: 'PostgreSQL csvlog',
  needsDetection: true,
  spansLines: true,
  grouping: POSTGRES_ROWS.grouping,
  read(text, reader) {
    const parsed = POSTGRES_ROWS.read(text, reader);
    if (!parsed || parsed.level !== null) return parsed;
    const level = POSTGRES_LEVELS.get(String(parsed.stored.level).replace(/\d$/, ''));
    return level ? { ...parsed, level, levelKey: 'level' } : parsed;
  },
  recognise: (lines) => (lines.slice(0, LINES_OF_EVIDENCE).some((line) => POSTGRES_ROW.test(line)) ? [] : undefined),
  samples: [
    [
      `${POSTGRES_START},ERROR,42P01,"no ""t""",,,,,,"select 1,\n2 from t",15,,"psql","client backend",,0`,
      AT_MS,
      'error',
      'no "t"',
      { statement: 'select 1,\n2 from t', dbname: 'shop', backend_type: 'client backend' },
    ],
    [`${POSTGRES_START},LOG,00000,"up",,,,,,,,,"psql"`, AT_MS, 'info', 'up', { application_name: 'psql' }],
  ],
};
