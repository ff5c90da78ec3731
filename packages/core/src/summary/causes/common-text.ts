import { VARIABLE } from '../../entries/message-shape';
import { detach } from '../../text';

/** A function, since the classes of Unicode take long to build, and most commands do not need them. */
const wordOrOther = (): RegExp => /[\p{L}\d_@$-]+(?:[./\\][\p{L}\d_@$-]+)*|\s+|./gsu;

/** What some lines have in common, with `<*>` where they vary. It is the same in whatever order they are added. */
export class CommonText {
  readonly #first: string;
  readonly #tokens: string[];
  /** For each token, whether all lines have it there. Undefined once their numbers of tokens differ. */
  #isFixed: boolean[] | undefined;
  /** How many tokens all lines share at each end, and how many the shortest has. */
  #prefix: number;
  #suffix: number;
  #fewest: number;

  constructor(line: string) {
    this.#first = detach(line);
    this.#tokens = tokensOf(this.#first);
    this.#isFixed = this.#tokens.map(() => true);
    this.#prefix = this.#tokens.length;
    this.#suffix = this.#tokens.length;
    this.#fewest = this.#tokens.length;
  }

  add(line: string): void {
    if (line === this.#first) return;
    const known = this.#tokens;
    const tokens = tokensOf(line);
    const isAlike = tokens.length === known.length;
    this.#isFixed = isAlike ? this.#isFixed?.map((isFixed, at) => isFixed && tokens[at] === known[at]) : undefined;
    this.#prefix = countWhile(this.#prefix, (at) => tokens[at] === known[at]);
    this.#suffix = countWhile(this.#suffix, (at) => tokens.at(-1 - at) === known.at(-1 - at));
    this.#fewest = Math.min(this.#fewest, tokens.length);
  }

  toString(): string {
    const tokens = this.#tokens;
    const isFixed = this.#isFixed;
    const suffix = Math.min(this.#suffix, this.#fewest - this.#prefix);
    const parts = isFixed
      ? tokens.map((token, at) => (isFixed[at] ? token : VARIABLE))
      : [...tokens.slice(0, this.#prefix), VARIABLE, ...tokens.slice(tokens.length - suffix)];
    return parts.join('').replace(/<\*>(?:[\s:,]*<\*>)+/g, VARIABLE);
  }
}

const tokensOf = (line: string): string[] => line.match(wordOrOther()) ?? [];

function countWhile(most: number, holds: (index: number) => boolean): number {
  let count = 0;
  while (count < most && holds(count)) count++;
  return count;
}
