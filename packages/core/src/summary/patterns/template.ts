import { VARIABLE } from '../../entries/message-shape';

/** A variable as one character, so that comparing gaps never splits it. */
const ANY = '\0';
const WORD = /([\w\u0080-\uffff](?:[\w\u0080-\uffff.$-]*[\w\u0080-\uffff])?)/;

/** A pattern as its fixed words and the gaps around them, which hold white space, punctuation and variables. */
export interface Template {
  words: string[];
  /** One before each word, and one after the last. */
  gaps: string[];
  /** The indexes of the shapes that it stands for. */
  shapes: number[];
}

export function templateOf(shape: string, index: number): Template {
  const parts = shape.replaceAll(VARIABLE, ANY).split(WORD);
  return { words: parts.filter((_, i) => i % 2 === 1), gaps: parts.filter((_, i) => i % 2 === 0), shapes: [index] };
}

export function patternOf({ words, gaps }: Template): string {
  return gaps.map((gap, i) => gap.replace(/\0(?:[ ,:]*\0)*/g, VARIABLE) + (words[i] ?? '')).join('');
}

export function hasVariable(gap: string): boolean {
  return gap.includes(ANY);
}

/** The template with a variable in place of each word that `isVariable` picks by its position. */
export function withVariables(template: Template, isVariable: (position: number) => boolean): Template {
  const words: string[] = [];
  const gaps = template.gaps.slice(0, 1);
  template.words.forEach((word, i) => {
    const after = template.gaps[i + 1] as string;
    if (isVariable(i)) {
      gaps[words.length] += ANY + after;
    } else {
      words.push(word);
      gaps.push(after);
    }
  });
  return { words, gaps, shapes: template.shapes };
}

/** One template that matches whatever any of these does. They must have the same words. */
export function joined(templates: Template[]): Template {
  const first = templates[0] as Template;
  if (templates.length === 1) return first;
  return {
    words: first.words,
    gaps: first.gaps.map((_, i) => commonGap(templates.map(({ gaps }) => gaps[i] as string))),
    shapes: templates.flatMap(({ shapes }) => shapes),
  };
}

/** What all gaps start and end with, around a variable. */
function commonGap(gaps: string[]): string {
  const first = gaps[0] as string;
  if (gaps.every((gap) => gap === first)) return first;
  const shortest = gaps.reduce((least, gap) => Math.min(least, gap.length), first.length);
  let head = 0;
  while (head < shortest && gaps.every((gap) => gap[head] === first[head])) head++;
  let tail = 0;
  while (head + tail < shortest && gaps.every((gap) => gap.at(-1 - tail) === first.at(-1 - tail))) tail++;
  return first.slice(0, head) + ANY + first.slice(first.length - tail);
}
