import { parseArgs } from 'node:util';

export function exitWithUsage(problem) {
  console.error(`${problem}\nUsage: npm run bench -- [--quick] [--size EVENTS] [SECTION…]`);
  process.exit(2);
}

function parse() {
  try {
    return parseArgs({ allowPositionals: true, options: { quick: { type: 'boolean' }, size: { type: 'string' } } });
  } catch (error) {
    return exitWithUsage(error.message);
  }
}

const { values, positionals } = parse();
export const NAMES = positionals;
export const IS_QUICK = values.quick ?? false;
export const FULL_SIZE = 2_400_000;
/** The events in the corpus. Every other input is scaled with it. */
export const SIZE = Number(values.size ?? (IS_QUICK ? 600_000 : FULL_SIZE));
if (!Number.isInteger(SIZE) || SIZE < 3000) exitWithUsage(`--size takes a whole number from 3000, not ${values.size}.`);

/** A command is repeated until it has reached either limit. */
export const REPEATS = IS_QUICK ? { runs: 7, seconds: 1 } : { runs: 21, seconds: 10 };

/** Scales an amount that suits the full size, to a multiple of `step`. */
export const scaled = (amount, step = 1) => Math.ceil((amount * SIZE) / FULL_SIZE / step) * step;
