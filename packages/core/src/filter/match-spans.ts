// Where patterns match in a text that is shown, so that it can be highlighted.

export type Span = [start: number, end: number];

/** In order, and without overlaps. Each pattern has the `g` flag. */
export function matchSpans(text: string, patterns: RegExp[]): Span[] {
  const spans: Span[] = [];
  for (const [start, end] of patterns.flatMap((pattern) => spansOf(pattern, text)).sort((a, b) => a[0] - b[0]))
    if (start < end && start >= (spans.at(-1)?.[1] ?? 0)) spans.push([start, end]);
  return spans;
}

/** A quoted value is shown with `\"` and `\\`, and is found with or without those backslashes. */
function spansOf(pattern: RegExp, text: string): Span[] {
  const spansIn = (searched: string): Span[] =>
    [...searched.matchAll(pattern)].map(({ index, 0: match }) => [index, index + match.length]);
  if (!text.includes('\\')) return spansIn(text);
  const characters = [...text.matchAll(/\\["\\]|./gs)];
  const unescaped = characters.map(([character]) => character.at(-1)).join('');
  const placeOf = (at: number): number => characters[at]?.index ?? text.length;
  return [...spansIn(text), ...spansIn(unescaped).map(([start, end]): Span => [placeOf(start), placeOf(end)])];
}
