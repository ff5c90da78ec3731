// The one table of output formats. The choices and help of --output follow from it, and so does what goes with each.

export type FormatName = 'pretty' | 'raw' | 'json' | 'csv';

interface OutputFormat {
  /** Where it is used if none is asked for. */
  defaultFor?: 'on a terminal' | 'in a pipe';
  /** Whether programs parse it, so that nothing may be put before its lines. */
  isStructured: boolean;
  /** How control characters are escaped for a terminal. Pretty output does that itself, to keep its own colours. */
  escapes?: 'text' | 'json';
  /** Whether a row of CSV names the columns first. */
  hasHeader?: boolean;
  /** Adds `id` as the last key or column of an entry's line. */
  appendId?: (line: string, id: string) => string;
}

export const OUTPUT_FORMATS: Record<FormatName, OutputFormat> = {
  pretty: { defaultFor: 'on a terminal', isStructured: false },
  raw: { defaultFor: 'in a pipe', isStructured: false, escapes: 'text' },
  json: {
    isStructured: true,
    escapes: 'json',
    appendId: (line, id) => `${line.slice(0, -'}\n'.length)},"id":"${id}"}\n`,
  },
  csv: {
    isStructured: true,
    escapes: 'text',
    hasHeader: true,
    appendId: (line, id) => `${line.slice(0, -'\n'.length)},${id}\n`,
  },
};

export const FORMAT_NAMES = Object.keys(OUTPUT_FORMATS) as FormatName[];

/** For help and messages: "pretty on a terminal, raw in a pipe", and "-o json or -o csv". */
export const DEFAULT_FORMATS = FORMAT_NAMES.filter((name) => OUTPUT_FORMATS[name].defaultFor)
  .map((name) => `${name} ${OUTPUT_FORMATS[name].defaultFor}`)
  .join(', ');
export const FORMATS_WITH_ID = FORMAT_NAMES.filter((name) => OUTPUT_FORMATS[name].appendId)
  .map((name) => `-o ${name}`)
  .join(' or ');

/** `asked` is the value of --output, which the parser has checked. */
export function chooseFormat(asked: string | undefined, isTerminal: boolean): FormatName {
  const where = isTerminal ? 'on a terminal' : 'in a pipe';
  return (asked ?? FORMAT_NAMES.find((name) => OUTPUT_FORMATS[name].defaultFor === where)) as FormatName;
}
