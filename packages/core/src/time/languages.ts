// The names of months and weekdays in languages other than English.
import { DAY, HOUR } from './calendar';

/** Where two give one name to different months, as Polish and Croatian do, the earlier wins. */
const LOCALES = 'de fr es pt it nl ru pl tr sv da nb fi cs sk hu ro uk el id ca sl hr bg sr lv et de-AT ms is hi'.split(
  ' ',
);
/** Spellings of Windows and of older systems, which Intl lacks. */
const OTHER_MONTHS: Record<string, [string, number][]> = { de: [['mrz', 3]] };
const SHORTEST_PREFIX = 3;

const keyOf = (name: string): string => name.toLowerCase().replace(/[.,]/g, '').normalize();

/** Each part is loaded when it is first needed, since loading Intl takes longer than a whole `tail`. */
class Language {
  readonly #locale: string;
  #months: Map<string, number> | undefined;
  #weekdays: string[] | undefined;
  #dayPeriods: string[] | undefined;

  constructor(locale: string) {
    this.#locale = locale;
  }

  get months(): Map<string, number> {
    if (this.#months) return this.#months;
    const instants = Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month, 15));
    this.#months = new Map(OTHER_MONTHS[this.#locale]);
    for (const month of ['short', 'long'] as const) {
      // Many languages inflect a month that stands beside a day.
      for (const options of [{ month }, { month, day: 'numeric' } as const]) {
        for (const [index, name] of this.#names('month', options, instants).entries())
          this.#months.set(keyOf(name), index + 1);
      }
    }
    return this.#months;
  }

  /** Systems cut names at different lengths. */
  monthStartingWith(key: string): number | undefined {
    let found: number | undefined;
    for (const [name, month] of this.months) {
      if (!name.startsWith(key)) continue;
      if (found !== undefined && found !== month) return undefined;
      found = month;
    }
    return found;
  }

  hasWeekday(key: string): boolean {
    const instants = Array.from({ length: 7 }, (_, day) => day * DAY);
    this.#weekdays ??= (['short', 'long'] as const).flatMap((weekday) =>
      this.#names('weekday', { weekday }, instants).map(keyOf),
    );
    return this.#weekdays.some((name) => name.startsWith(key));
  }

  /** The words for AM and PM. */
  get dayPeriods(): string[] {
    this.#dayPeriods ??= this.#names('dayPeriod', { hour: 'numeric', hour12: true }, [9 * HOUR, 15 * HOUR]).map(
      (name) => name.toLowerCase(),
    );
    return this.#dayPeriods;
  }

  #names(type: string, options: Intl.DateTimeFormatOptions, instants: number[]): string[] {
    const format = new Intl.DateTimeFormat(this.#locale, { ...options, timeZone: 'UTC' });
    return instants.map((instant) => format.formatToParts(instant).find((part) => part.type === type)?.value ?? '');
  }
}

export interface NamedMonth {
  month: number;
  /** The words for AM and PM in the month's language, in lower case. */
  dayPeriods: string[];
}

const MOST_CACHED = 1000;

class Languages {
  readonly #languages = LOCALES.map((locale) => new Language(locale));
  readonly #found = new Map<string, NamedMonth | undefined>();

  find(month: string, weekday: string | undefined, mayBeCut: boolean): NamedMonth | undefined {
    const key = `${month} ${weekday} ${mayBeCut}`;
    if (!this.#found.has(key)) {
      if (this.#found.size >= MOST_CACHED) this.#found.clear();
      this.#found.set(key, this.#search(keyOf(month), weekday && keyOf(weekday), mayBeCut));
    }
    return this.#found.get(key);
  }

  #search(name: string, weekday: string | undefined, mayBeCut: boolean): NamedMonth | undefined {
    for (const isCut of mayBeCut && name.length >= SHORTEST_PREFIX ? [false, true] : [false]) {
      for (const language of this.#languages) {
        const month = isCut ? language.monthStartingWith(name) : language.months.get(name);
        if (month && (!weekday || language.hasWeekday(weekday))) return { month, dayPeriods: language.dayPeriods };
      }
    }
    return undefined;
  }
}

/** One for each thread: the names belong to the machine, and a name that no language has loads them all. */
let languages: Languages | undefined;

/** The month, in a language that has the weekday too. With `mayBeCut`, the start of a name is enough. */
export function findMonth(month: string, weekday: string | undefined, mayBeCut: boolean): NamedMonth | undefined {
  languages ??= new Languages();
  return languages.find(month, weekday, mayBeCut);
}
