// Durations and sizes that are written with their unit.

export type BaseUnit = 'ms' | 'bytes';

export interface Quantity {
  amount: number;
  unit: BaseUnit;
}

const MILLISECONDS: Record<string, number> = {
  ...{ ns: 1e-6, us: 1e-3, '\u00b5s': 1e-3, '\u03bcs': 1e-3, ms: 1 },
  ...{ s: 1000, sec: 1000, secs: 1000, second: 1000, seconds: 1000, msec: 1, millisecond: 1, milliseconds: 1 },
  ...{ m: 60_000, min: 60_000, mins: 60_000, minute: 60_000, minutes: 60_000 },
  ...{ h: 3_600_000, hour: 3_600_000, hours: 3_600_000 },
};
/** Without a leading zero, an exponent or a lone `b`, few ids look like a quantity. */
const AMOUNT = String.raw`(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)`;
const TIME_PART = `(${AMOUNT}) ?(${Object.keys(MILLISECONDS).join('|')})(?![a-z])`;
const TIME_PARTS = new RegExp(TIME_PART, 'g');
/** Go writes `1m30.5s`. */
const DURATION = new RegExp(`^[-+]?(?:${TIME_PART} ?){1,4}$`);
const SIZE = new RegExp(`^([-+]?${AMOUNT}) ?(?:B|bytes?|([kKmMgGtT])(i?)[bB])$`);
const LONGEST_QUANTITY = 40;

/** `2.4s` in milliseconds, or `1.5 MiB` in bytes. A kB is 1000 bytes. */
export function quantityOf(value: unknown): Quantity | undefined {
  if (typeof value !== 'string' || value.length > LONGEST_QUANTITY) return undefined;
  if (DURATION.test(value)) {
    let total = 0;
    for (const [, amount, unit] of value.matchAll(TIME_PARTS)) total += Number(amount) * MILLISECONDS[unit];
    return { amount: rounded(value[0] === '-' ? -total : total), unit: 'ms' };
  }
  const [, amount, prefix, binary] = SIZE.exec(value) ?? [];
  if (amount === undefined) return undefined;
  const power = prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0;
  return { amount: rounded(Number(amount) * (binary ? 1024 : 1000) ** power), unit: 'bytes' };
}

/** So that 1.001s is exactly 1001ms. */
function rounded(amount: number): number {
  return Number.isInteger(amount) ? amount : Number(amount.toPrecision(15));
}
