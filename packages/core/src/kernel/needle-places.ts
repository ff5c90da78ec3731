import type { Needle } from './scanner';

/** For each ASCII character, a bit for each place at which some needle has it. */
export function placesIn(needles: Needle[]): BigUint64Array {
  const places = new BigUint64Array(128);
  for (const { text, ignoresCase } of needles)
    for (const spelling of ignoresCase ? [text, text.toUpperCase()] : [text])
      for (let at = 0; at < spelling.length; at++) places[spelling.charCodeAt(at)] |= 1n << BigInt(at);
  return places;
}
