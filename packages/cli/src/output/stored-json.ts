// JSON.stringify costs more than the parse before it, and most records are stored just as it would write them.
import type { LogRecord } from '@get-logs/core/internal';

const TEXT = String.raw`"[^"\\\0-\x1f\ud800-\udfff]*"`;
/** A double keeps 15 digits, and is written without an exponent from a millionth up. */
const NUMBER = String.raw`(?!-0[,}\]])-?(?:(?:0|[1-9]\d{0,8})\.\d{0,5}[1-9]|0|[1-9]\d{0,14})`;
const SCALAR = `(?:${TEXT}|${NUMBER}|true|false|null)`;
const VALUE = String.raw`(?:${SCALAR}|\[(?:${SCALAR}(?:,${SCALAR})*)?\])`;
const PLAIN_KEY = /^[\w@.-]+$/;
const MOST_SHAPES = 8;
const LONGEST_RECORD = 4096;
/** A short output is done before a pattern is compiled. Later, this many misses earn one more shape. */
const MISSES_PER_SHAPE = 200;

/** Records with the same keys in the same order. The pattern captures each run of members that are fields. */
interface Shape {
  timeKey: string | undefined;
  levelKey: string | undefined;
  messageKey: string | undefined;
  pattern: RegExp;
}

/** Gives `JSON.stringify(record.fields)` where that can be cut out of the stored text. */
export function storedFieldsReader(): (record: LogRecord) => string | undefined {
  const shapes: Shape[] = [];
  let misses = 0;
  return ({ format, raw, parsed }) => {
    if (!format.jsonKeys || raw.length > LONGEST_RECORD || parsed.isText || parsed.hidden) return undefined;
    const { timeKey, levelKey, messageKey } = parsed;
    for (const shape of shapes) {
      if (shape.timeKey !== timeKey || shape.levelKey !== levelKey || shape.messageKey !== messageKey) continue;
      const runs = shape.pattern.exec(raw);
      if (!runs) continue;
      let text = runs[1] ?? '';
      for (let index = 2; index < runs.length; index++) text += `,${runs[index]}`;
      return `{${text}}`;
    }
    if (shapes.length === MOST_SHAPES || ++misses % MISSES_PER_SHAPE !== 0) return undefined;
    const pattern = new RegExp(`^${sourceOf(parsed.stored, (key) => ![timeKey, levelKey, messageKey].includes(key))}$`);
    if (pattern.test(raw)) shapes.push({ timeKey, levelKey, messageKey, pattern });
    return undefined;
  };
}

function sourceOf(value: unknown, isCaptured?: (key: string) => boolean): string {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return VALUE;
  const entries = Object.entries(value);
  const captures = entries.map(([key]) => isCaptured?.(key));
  const members = entries.map(([key, member], index) => {
    const name = PLAIN_KEY.test(key) ? key.replaceAll('.', '\\.') : '(?!)';
    const open = captures[index] && !captures[index - 1] ? '(' : '';
    const close = captures[index] && !captures[index + 1] ? ')' : '';
    return `${open}"${name}":${sourceOf(member)}${close}`;
  });
  return `\\{${members.join(',')}\\}`;
}
