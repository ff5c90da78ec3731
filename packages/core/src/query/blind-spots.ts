import { addTo } from '../files/names';
import { ANY_LEVEL, type Census } from '../filter/census';
import { type Expression, verdictFor } from '../filter/expression';
import type { Filter } from '../filter/filter';
import { nameAFew } from '../text';
import type { Warning } from '../warnings';

type Note = Omit<Warning, 'file'>;

/** Says which series a filter passed over for lack of a level or a field, and whose entries seem to run together. */
export class BlindSpots {
  readonly #census: Census;
  readonly #expression: Expression;
  readonly #told = new Set<string>();

  constructor({ census, spec }: Filter) {
    this.#census = census;
    this.#expression = spec.expression;
  }

  /** Leaves a key out for the series read so far, since the caller has spoken of it. */
  skip(key: string): void {
    for (const name of this.#census.series.keys()) this.#isNew(key, name);
  }

  /** One note for each cause, about the series that no earlier call has named for it. */
  take(): Note[] {
    const proven = new Map<string, string[]>();
    const unproven = new Map<string, string[]>();
    const runTogether: string[] = [];
    for (const [name, series] of this.#census.series) {
      if (!series.hasEntries && !series.mayHaveEntries) continue;
      // It was left out on purpose.
      if (verdictFor(this.#expression, 'series', name) === false) continue;
      for (const { key, isRequired } of series.unseen)
        if (isRequired && this.#isNew(key, name)) addTo(series.unproven.has(key) ? unproven : proven, key, name);
      if (series.missesStarts && this.#isNew('', name)) runTogether.push(name);
    }
    const notes = [
      ...[...proven].map(([key, names]) => lackNote(key, names, 'no entry read there')),
      ...[...unproven].map(([key, names]) => lackNote(key, names, 'no entry there that meets the other filters')),
    ];
    if (runTogether.length > 0) {
      const message = `Many unindented lines in series ${nameAFew(runTogether.sort())} were taken as continuations of the entry above. If they start entries, see \`inspect\` and set \`lineFormat\`.`;
      notes.push({ code: 'UNRECOGNISED_LINES', message });
    }
    return notes;
  }

  #isNew(key: string, series: string): boolean {
    const pair = `${key}\0${series}`;
    if (this.#told.has(pair)) return false;
    this.#told.add(pair);
    return true;
  }
}

function lackNote(key: string, names: string[], entries: string): Note {
  const start = `Passed over series ${nameAFew(names.sort())}: ${entries} has`;
  return key === ANY_LEVEL
    ? { code: 'NO_LEVELS', message: `${start} a level. See \`inspect\`, and \`levelKey\` or \`lineFormat\`.` }
    : { code: 'NO_FIELD', message: `${start} a field "${key}". See \`inspect\` and \`lineFormat\`.` };
}
