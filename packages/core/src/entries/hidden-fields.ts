import { invalidOption } from '../errors';
import { type Fields, isObject, parseJson, setField } from '../formats/fields/json';
import { withoutFieldsInText } from '../formats/fields/message-fields';
import { escapeRegExp } from '../text';
import { VARIABLE } from './message-shape';
import { builtInNameOf, type LogRecord } from './row';

/** Fields to leave out of what is shown. A path hides all below it, and `*` stands for any characters. */
export class HiddenFields {
  readonly #paths: string[];
  readonly #pattern: RegExp;

  constructor(paths: string[]) {
    const wrong = paths.find((path) => /^$|^\.|\.$|\.\./.test(path));
    if (wrong !== undefined)
      throw invalidOption('hide', wrong, 'the path of a field, such as req.headers or *.password');
    this.#paths = paths;
    const sources = paths.map((path) => path.split(/\*+/).map(escapeRegExp).join('.*'));
    this.#pattern = new RegExp(`^(?:${sources.join('|')})(?:$|\\.)`, 's');
  }

  /** Undefined if there is nothing to hide. */
  static of(paths: string[] | undefined): HiddenFields | undefined {
    return paths?.length ? new HiddenFields(paths) : undefined;
  }

  /** An item of an array has the paths of the array too, so `users.password` hides each user's. */
  has(path: string): boolean {
    return this.#pattern.test(path) || this.#pattern.test(path.replace(/\.\d+(?=\.|$)/g, ''));
  }

  /** Whether the value at a path may be a hidden field, or hold one. */
  touches(path: string): boolean {
    const isAbove = (hidden: string): boolean => hidden.startsWith(`${path.replace(/\.\d+(?=\.|$)/g, '')}.`);
    return this.has(path) || builtInNameOf(path) === 'raw' || this.#paths.some(isAbove);
  }

  /** Text without the hidden ones of the fields that a logger has appended to it. */
  inText(message: string): string {
    return withoutFieldsInText(message, (fields) => this.#without(fields, '') as Fields);
  }

  /** The same for a pattern or the start of a message, whose fields may not parse: it ends at the first that may be hidden. */
  inPattern(text: string): string {
    const keys = [...text.matchAll(/(?<![\w@./-])([\w@][\w@./-]*)=|\{"/g)];
    const first = keys.find(([, key]) => key === undefined || this.has(key));
    return first ? text.slice(0, first.index) + VARIABLE : text;
  }

  /** The same for the value at a path, as text. */
  inValue(path: string, text: string): string {
    if (builtInNameOf(path) === 'message') return this.inText(text);
    const value = parseJson(text);
    const kept = this.#without(value, `${path}.`);
    return kept === value ? text : JSON.stringify(kept);
  }

  /** The same record if it has no hidden field. Otherwise its stored text is replaced too, by what is left. */
  inRecord(record: LogRecord): LogRecord {
    const { parsed } = record;
    const stored = this.#without(parsed.stored, '') as Fields;
    const message = parsed.isText ? this.inText(parsed.message) : parsed.message;
    const hidden = this.#without(parsed.hidden, '') as Fields | undefined;
    if (stored === parsed.stored && message === parsed.message && hidden === parsed.hidden) return record;
    const hasMessageField = parsed.messageKey !== undefined;
    const raw = parsed.isText ? message : JSON.stringify(hasMessageField || !message ? stored : { message, ...stored });
    return record.showing({ ...parsed, stored, message, hidden }, raw);
  }

  /** The same value if nothing in it is hidden. */
  #without(value: unknown, prefix: string): unknown {
    if (!Array.isArray(value) && !isObject(value)) return value;
    const kept: [string, unknown][] = [];
    let isChanged = false;
    for (const [key, member] of Object.entries(value)) {
      const isHidden = this.has(prefix + key);
      const rest = isHidden ? undefined : this.#without(member, `${prefix}${key}.`);
      isChanged ||= isHidden || rest !== member;
      if (!isHidden) kept.push([key, rest]);
    }
    if (!isChanged) return value;
    if (Array.isArray(value)) return kept.map(([, member]) => member);
    const fields: Fields = {};
    for (const [key, member] of kept) setField(fields, key, member);
    return fields;
  }
}
