import { type EntryFile, LogRecord } from '../entries/row';
import { StoredLines, type StoredText } from '../scan/stored-text';

/** How many entries of the same time it looks back over. */
const FARTHEST = 8;
/** Longer text is not kept from one batch to the next. */
const LONGEST_KEPT = 16 * 1024;

/** What is left of an entry once its batch is gone. */
interface Kept {
  time: number;
  file: EntryFile;
  raw: string;
}

/** Notices output that `unique` would shorten. It looks only where entries of one time come from several files, which costs next to nothing. */
export class RepeatWatcher {
  #series: string[] | undefined;
  #isTold = false;
  #last: Kept | undefined;

  see(entries: StoredText[]): void {
    if (this.#series || entries.length === 0) return;
    const last = this.#last;
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index];
      let at = index - 1;
      for (; at >= 0 && at >= index - FARTHEST && entries[at].time === entry.time; at--)
        if (entries[at].file !== entry.file && mayBeEqual(entries[at], entry)) this.#compare(keep(entries[at]), entry);
      if (at < 0 && last?.time === entry.time) this.#compare(last, entry);
    }
    const final = entries[entries.length - 1];
    this.#last = lengthOf(final) <= LONGEST_KEPT ? keep(final) : undefined;
  }

  /** Gives its note once. */
  take(): string | undefined {
    if (!this.#series || this.#isTold) return undefined;
    this.#isTold = true;
    return `Series ${this.#series.join(' and ')} hold some of the same entries. With \`unique\`, each comes once.`;
  }

  #compare({ file, raw }: Kept, entry: StoredText): void {
    if (file.series === entry.file.series || raw !== keep(entry).raw) return;
    const hasOwnTime = entry instanceof LogRecord ? !Number.isNaN(entry.parsed.time) : /^\S.*\d/.test(raw);
    if (hasOwnTime) this.#series ??= [file.series, entry.file.series].sort();
  }
}

function lengthOf(entry: StoredText): number {
  return entry instanceof StoredLines ? entry.end - entry.start - 1 : entry.raw.length;
}

function mayBeEqual(a: StoredText, b: StoredText): boolean {
  return a instanceof StoredLines !== b instanceof StoredLines || lengthOf(a) === lengthOf(b);
}

function keep(entry: StoredText): Kept {
  const raw =
    entry instanceof StoredLines ? Buffer.from(entry.buffer, entry.start, lengthOf(entry)).toString() : entry.raw;
  return { time: entry.time, file: entry.file, raw };
}
