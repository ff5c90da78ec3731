import { randomUUID } from 'node:crypto';

const LONGEST_SENT = 2000;
const MOST_CHARACTERS = 4_000_000;
const PREFIX = 'kept_';
/** Log text cannot look like this in an answer, where its quotes are escaped. */
const LONG_CURSOR = new RegExp(`"cursor":"([\\w-]{${LONGEST_SENT},})"`, 'g');

/** The cursor of very many files would not fit in an address, so the page gets a name for it. The oldest are forgotten. */
export class LongCursors {
  readonly #kept = new Map<string, string>();
  #characters = 0;

  /** `answer` is a line of JSON. */
  shortenIn(answer: string): string {
    return answer.replace(LONG_CURSOR, (_, cursor: string) => `"cursor":"${this.#keep(cursor)}"`);
  }

  expand(given: string): string {
    const cursor = given.startsWith(PREFIX) ? this.#kept.get(given) : given;
    if (cursor === undefined) throw new Error('The server no longer knows this position.');
    return cursor;
  }

  #keep(text: string): string {
    const name = PREFIX + randomUUID();
    // A part of a string would keep all of its answer alive.
    this.#kept.set(name, Buffer.from(text).toString());
    this.#characters += text.length;
    for (const [oldest, cursor] of this.#kept) {
      if (this.#characters <= MOST_CHARACTERS) break;
      this.#kept.delete(oldest);
      this.#characters -= cursor.length;
    }
    return name;
  }
}
