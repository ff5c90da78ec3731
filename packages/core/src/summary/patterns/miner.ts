import { hasVariable, joined, patternOf, type Template, templateOf, withVariables } from './template';

/** How many different words make a position variable, where enough fixed words surround it. */
const SEVERAL = 4;
/** The same where little surrounds it, or where it is the first word, which usually names the event. */
const MANY = 12;
/** With this many, the words are values whatever they look like. */
const VERY_MANY = 100;
/** Each round can find one more variable in a template. The limit keeps the time linear. */
const MAX_ROUNDS = 6;

/** Words that say what happened, which a reader wants counted apart. */
const OUTCOME =
  /^(?:[a-z]{3,}(?:ed|ing)|ok|success(?:ful(?:ly)?)?|fail(?:ure)?|error|timeout|done|complete|ready|sent|lost|start|stop|open|close|up|down|on|off|hit|miss|no|not)$/i;

/**
 * Groups distinct shapes, by index, into patterns that match them. Every step decides from whole sets of templates,
 * so the order of the input does not matter.
 */
export function minePatterns(shapes: { shape: string; count: number }[]): { pattern: string; shapes: number[] }[] {
  let templates = joinEqual(shapes.map(({ shape }, index) => templateOf(shape, index)));
  templates = joinEqual(maskValues(templates));
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const next = joinEqual(maskVaryingWords(templates));
    const settled = next.length === templates.length;
    templates = next;
    if (settled) break;
  }
  templates = joinEqual(maskRareWords(templates));
  return [...groupBy(templates, patternOf)]
    .map(([pattern, group]) => ({ pattern, shapes: group.flatMap((each) => each.shapes).sort((a, b) => a - b) }))
    .sort((a, b) => (a.pattern < b.pattern ? -1 : 1));
}

function groupBy<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Templates with the same words are one, however many variables lie between the words. */
function joinEqual(templates: Template[]): Template[] {
  // Without a word, the punctuation is all that tells lines apart.
  return [...groupBy(templates, ({ words, gaps }) => words.join(' ') || `=${gaps[0]}`).values()].map(joined);
}

/** Masks the values, as in `key=value` or `"value"`, that vary among templates which differ only in their values. */
function maskValues(templates: Template[]): Template[] {
  const isValue = ({ gaps }: Template, i: number): boolean =>
    /(?:=|(?:^|[ =:([])["'`])$/.test(gaps[i] as string) && !/^(?:=|["']:)/.test(gaps[i + 1] as string);
  const keyOf = (template: Template): string =>
    template.words.map((word, i) => (isValue(template, i) ? '=' : word)).join(' ');
  return [...groupBy(templates, keyOf).values()].flatMap((group) => {
    if (group.length < SEVERAL) return group;
    const varies = (group[0] as Template).words.map(
      (_, i) =>
        new Set(group.map(({ words }) => words[i] as string).filter((word) => !OUTCOME.test(word))).size >= SEVERAL,
    );
    return group.map((template) => withVariables(template, (i) => varies[i] as boolean));
  });
}

/**
 * Where several words vary at once, no two templates differ in just one. Masks the words that few templates have,
 * if that makes many templates equal.
 */
function maskRareWords(templates: Template[]): Template[] {
  const uses = new Map<string, number>();
  for (const { words } of templates) for (const word of words) uses.set(word, (uses.get(word) ?? 0) + 1);
  const isRare = (word: string): boolean => (uses.get(word) as number) < MANY;
  const commonWords = ({ words }: Template): string => words.filter((word) => !isRare(word)).join(' ');
  return [...groupBy(templates, commonWords)].flatMap(([common, group]) => {
    const needed = common.split(' ').length > 2 ? 2 * MANY : VERY_MANY;
    if (!common || group.length < needed) return group;
    return group.map((template) => withVariables(template, (i) => isRare(template.words[i] as string)));
  });
}

/** A word of a template, or one of its gaps that holds a variable and so could hold a word. */
interface Slot {
  template: Template;
  position: number;
  word: string | undefined;
}

/** Masks in each template the one word that varies most among templates which are otherwise equal. */
function maskVaryingWords(templates: Template[]): Template[] {
  const best = new Map<Template, { position: number; rivals: number }>();
  for (const slots of groupBy(sharedSlots(templates), surroundingsOf).values()) {
    const rivals = slots.length;
    for (const { template, position } of variableSlots(slots)) {
      const known = best.get(template);
      if (!known || rivals > known.rivals || (rivals === known.rivals && position > known.position)) {
        best.set(template, { position, rivals });
      }
    }
  }
  return templates.map((template) => {
    const choice = best.get(template);
    return choice ? withVariables(template, (i) => i === choice.position) : template;
  });
}

function surroundingsOf({ template, position, word }: Slot): string {
  const { words } = template;
  return `${words.slice(0, position).join(' ')}=${words.slice(word === undefined ? position : position + 1).join(' ')}`;
}

/** Of slots with the same surroundings, those whose word is a value. */
function variableSlots(slots: Slot[]): Slot[] {
  const filled = slots.filter(({ word }) => word !== undefined);
  if (filled.length === 0) return [];
  const { template, position } = filled[0] as Slot;
  const around = template.words.length - 1;
  if (around === 0) return [];
  if (filled.length >= VERY_MANY) return filled;
  const values = filled.filter((slot) => !OUTCOME.test(slot.word as string) && !isKey(slot));
  if (values.length >= MANY) return values;
  if (around < 2) return [];
  // A word beside a variable is no value of it: it must stand where the variable does, between the same punctuation.
  const open = slots.find(({ word }) => word === undefined)?.template.gaps[position];
  const fitting = values.filter((slot) => open === withVariables(slot.template, (i) => i === position).gaps[position]);
  const startsLine = position === 0 && values.some((slot) => !hasVariable(slot.template.gaps[0] as string));
  return values.length >= SEVERAL && !startsLine ? values : fitting;
}

function isKey({ template, position }: Slot): boolean {
  return (template.gaps[position + 1] as string).startsWith('=');
}

/**
 * The slots whose surroundings may occur twice. Hashes rule out most others, which saves spelling out their
 * surroundings; a collision only lets one more through.
 */
function sharedSlots(templates: Template[]): Slot[] {
  const total = templates.reduce((sum, { words }) => sum + words.length + 1, 0);
  const bits = Math.min(26, 36 - Math.clz32(total));
  const seen = new Uint8Array(2 ** bits);
  const cellOf = (before: number, after: number): number => mix(mix(1, before), after) >>> (32 - bits);
  const visit = (use: (cell: number, template: Template, position: number, word?: string) => void): void => {
    for (const template of templates) {
      const { words, gaps } = template;
      const hashes = words.map(hashOf);
      const after = new Array<number>(words.length + 1).fill(0);
      for (let i = words.length - 1; i >= 0; i--) after[i] = mix(after[i + 1] as number, hashes[i] as number);
      let before = 0;
      for (let i = 0; i <= words.length; i++) {
        if (hasVariable(gaps[i] as string)) use(cellOf(before, after[i] as number), template, i);
        if (i === words.length) break;
        use(cellOf(before, after[i + 1] as number), template, i, words[i]);
        before = mix(before, hashes[i] as number);
      }
    }
  };
  visit((cell) => {
    seen[cell] = seen[cell] ? 2 : 1;
  });
  const slots: Slot[] = [];
  visit((cell, template, position, word) => {
    if (seen[cell] === 2) slots.push({ template, position, word });
  });
  return slots;
}

function mix(hash: number, value: number): number {
  const product = Math.imul(Math.imul(hash, 31) + value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function hashOf(word: string): number {
  let hash = 0;
  for (let i = 0; i < word.length; i++) hash = mix(hash, word.charCodeAt(i));
  return hash;
}
