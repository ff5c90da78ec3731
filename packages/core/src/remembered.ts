import { detach } from './text';

/** Each function holds on to at most this many texts, and this many characters. Then it starts afresh. */
const MOST_TEXTS = 4096;
const MOST_CHARACTERS = 1_000_000;
const LONGEST_TEXT = 16_000;

/** Makes a pure function compute once for a text that recurs. Its results are shared, and must not be changed. */
export function remembered<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  let characters = 0;
  return (text) => {
    if (text.length > LONGEST_TEXT) return compute(text);
    const known = results.get(text);
    if (known !== undefined || results.has(text)) return known as Result;
    if (results.size === MOST_TEXTS || characters > MOST_CHARACTERS) {
      results.clear();
      characters = 0;
    }
    const copy = detach(text);
    const result = compute(copy);
    results.set(copy, result);
    characters += text.length;
    return result;
  };
}
