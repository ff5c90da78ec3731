import { parseJson } from '../../formats/fields/json';
import type { Level } from '../../formats/fields/levels';
import { decodeValue } from '../../formats/fields/logfmt';
import { levelUnder } from '../../formats/fields/record-keys';
import { FirstKeys } from '../../kernel/first-keys';
import { LongValueCache } from '../../kernel/long-value-cache';
import { ValueCache } from '../../kernel/value-cache';
import { hasNonAscii, stripColours } from '../../text';
import { PatternValues } from './pattern-values';
/** Whether such a value is UTF-8 depends on the rest of its line. */
export class NonAscii {
  constructor(readonly value: unknown) {}
}

/** What a run of bytes means in one syntax. The caches are large, so they are made late. */
export class SyntaxValues {
  #values: ValueCache<unknown> | undefined;
  #messages: LongValueCache<string | NonAscii | undefined> | undefined;
  readonly #levelsByKey = new Map<string, ValueCache<Level | null>>();

  constructor(readonly decode: (text: string) => unknown) {}

  get values(): ValueCache<unknown> {
    this.#values ??= new ValueCache((text) =>
      hasNonAscii(text) ? new NonAscii(this.decode(text)) : this.decode(text),
    );
    return this.#values;
  }

  /** Undefined for a value that is not a string. */
  get messages(): LongValueCache<string | NonAscii | undefined> {
    this.#messages ??= new LongValueCache((text) => {
      const value = this.decode(text);
      if (typeof value !== 'string' || (text[0] !== '"' && this.decode === parseJson)) return undefined;
      return hasNonAscii(text) ? new NonAscii(stripColours(value)) : stripColours(value);
    });
    return this.#messages;
  }

  levelsUnder(key: string): ValueCache<Level | null> {
    const levels =
      this.#levelsByKey.get(key) ??
      new ValueCache((text) => (hasNonAscii(text) ? null : levelUnder(key, this.decode(text))));
    this.#levelsByKey.set(key, levels);
    return levels;
  }
}

/** What a run of bytes means is the same in every file, so a job's files share these. */
export class ValueCaches {
  readonly json = new SyntaxValues(parseJson);
  readonly pairs = new SyntaxValues(decodeValue);
  readonly patterns = new PatternValues();
  readonly #firstKeys = new Map<string, FirstKeys>();

  firstKeys(keys: string[]): FirstKeys {
    const firstKeys = this.#firstKeys.get(keys.join()) ?? new FirstKeys(keys);
    this.#firstKeys.set(keys.join(), firstKeys);
    return firstKeys;
  }
}
