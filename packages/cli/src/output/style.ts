import type { Level } from '@get-logs/core/internal';

export type Paint = (text: string) => string;

export interface Style {
  hasColour: boolean;
  dim: Paint;
  bold: Paint;
  match: Paint;
  level: Record<Level | 'none', Paint>;
  series: Paint[];
}

/** The flag beats the environment, and FORCE_COLOR beats NO_COLOR, as in Node itself. */
export function wantsColour(flag: string | undefined, isTerminal: boolean): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (flag === 'always' || flag === 'never') return flag === 'always';
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return isTerminal && !NO_COLOR && TERM !== 'dumb';
}

export function createStyle(hasColour: boolean): Style {
  const paint = (on: string, off: string): Paint =>
    hasColour ? (text) => `\x1b[${on}m${text}\x1b[${off}m` : (text) => text;
  const colour = (code: number): Paint => paint(String(code), '39');
  return {
    hasColour,
    dim: paint('2', '22'),
    bold: paint('1', '22'),
    match: paint('7', '27'),
    level: {
      trace: colour(90),
      debug: colour(34),
      info: colour(32),
      warn: colour(33),
      error: colour(31),
      fatal: colour(35),
      none: colour(37),
    },
    series: [36, 35, 34, 96, 95, 94].map(colour),
  };
}

/** A whole screen needs its emphasis, which is no colour. */
export function browserStyle(hasColour: boolean): Style {
  const { dim, bold, match } = createStyle(true);
  const { level, ...style } = createStyle(hasColour);
  return { ...style, dim, bold, match, level: { ...level, none: dim } };
}
