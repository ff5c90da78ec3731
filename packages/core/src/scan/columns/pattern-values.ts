import { decoderOfGroup, type GroupDecoder } from '../../formats/fields/groups';
import { type Level, levelOfValue } from '../../formats/fields/levels';
import { compilePattern } from '../../kernel/pattern-program';
import { ValueCache } from '../../kernel/value-cache';
/** What the files of a job share when they are read by patterns. Each part is large or slow to make, so it is made late. */
export class PatternValues {
  readonly #programs = new Map<string, Uint8Array | undefined>();
  readonly #values = new Map<GroupDecoder, ValueCache<unknown>>();
  #levels: ValueCache<Level | null> | undefined;

  get levels(): ValueCache<Level | null> {
    this.#levels ??= new ValueCache(levelOfValue);
    return this.#levels;
  }

  valuesOf(group: string): ValueCache<unknown> {
    const decode = decoderOfGroup(group);
    const values = this.#values.get(decode) ?? new ValueCache<unknown>(decode);
    this.#values.set(decode, values);
    return values;
  }

  programOf(pattern: RegExp, groups: string[], needsEnd: boolean): Uint8Array | undefined {
    const key = `${groups} ${needsEnd} ${pattern}`;
    if (!this.#programs.has(key)) this.#programs.set(key, compilePattern(pattern, groups, needsEnd));
    return this.#programs.get(key);
  }
}
