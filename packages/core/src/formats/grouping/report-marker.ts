import type { ProgramLine } from '../program-line';
import { LONGEST_GAP } from '../unwrapper';
import { isRecord } from './grouped-line';
import { Linker } from './links';

/** A writer's lines just before those that the marker is given, in their order, as far back as they can matter. */
export type LinesAbove = (line: ProgramLine) => ProgramLine[];

const MOST_WRITERS = 1000;

/** Gives each line of a file its role in an error report, and passes the lines on in order once their roles are known. */
export class ReportMarker {
  readonly #emit: (line: ProgramLine) => void;
  readonly #linesAbove: LinesAbove | undefined;
  /** The first undecided line and all after it. */
  #queue: ProgramLine[] = [];
  readonly #writers = new Map<string, Linker>();
  /** Those with an open link. */
  #open: Linker[] = [];
  #lastChannel = '';
  #lastLinker: Linker | undefined;
  #start: number | undefined;

  constructor(emit: (line: ProgramLine) => void, linesAbove?: LinesAbove) {
    this.#emit = emit;
    this.#linesAbove = linesAbove;
  }

  /** Where the lines start that have not been passed on, if there are any. */
  get heldFrom(): number | undefined {
    return this.#queue.length > 0 ? this.#queue[0].offset : undefined;
  }

  /** Whether the role of a later line may depend on those so far. */
  get hasOpenLinks(): boolean {
    return this.#open.length > 0;
  }

  /** Whether a writer seems to be in the middle of a report. */
  get expectsMore(): boolean {
    return this.#open.some((linker) => linker.expectsMore);
  }

  add(line: ProgramLine): void {
    this.#link(line);
    if (!line.isUndecided && this.#queue.length === 0) {
      this.#emit(line);
      return;
    }
    this.#queue.push(line);
    this.#passDecided();
  }

  /** Passes on every line. `following` are the file's next lines, which are read only as far as they decide a role. */
  release(following: Iterable<ProgramLine> = []): void {
    if (this.#open.length === 0) return;
    const isUndecided = (): boolean => this.#queue.some((line) => line.isUndecided);
    if (isUndecided()) {
      for (const line of following) {
        this.#link(line);
        if (!isUndecided()) break;
      }
    }
    for (const linker of this.#open) linker.close();
    this.#open = [];
    this.#passDecided();
  }

  /** This writer's latest line was dealt with elsewhere, and is in no report. */
  skip(channel: string): void {
    if (!this.#writers.has(channel)) this.#writers.set(channel, new Linker());
  }

  #link(line: ProgramLine): void {
    this.#start ??= line.offset;
    if (!line.program.isBlank(line.text)) {
      const linker = this.#linkerOf(line);
      linker.add(line);
      if (linker.isOpen && !this.#open.includes(linker)) this.#open.push(linker);
    }
    if (this.#open.length === 0) return;
    for (const linker of this.#open) linker.expire(line.offset);
    this.#open = this.#open.filter((linker) => linker.isOpen);
  }

  #linkerOf(line: ProgramLine): Linker {
    const { channel, lacksMark } = line;
    // A line that lacks its mark does not say all of its channel.
    if (this.#lastLinker && (channel === this.#lastChannel || (lacksMark && this.#lastChannel.startsWith(channel))))
      return this.#lastLinker;
    this.#lastChannel = channel;
    this.#lastLinker = this.#writers.get(channel) ?? this.#addWriter(line);
    return this.#lastLinker;
  }

  #addWriter(line: ProgramLine): Linker {
    const isNearStart = line.offset - (this.#start as number) <= LONGEST_GAP;
    if (this.#writers.size > MOST_WRITERS && !isNearStart)
      for (const [channel, known] of this.#writers) if (!known.isOpen) this.#writers.delete(channel);
    const linker = new Linker();
    this.#writers.set(line.channel, linker);
    if (isNearStart && !isRecord(line)) for (const above of this.#linesAbove?.(line) ?? []) linker.add(above);
    return linker;
  }

  #passDecided(): void {
    const queue = this.#queue;
    if (queue.length === 0 || queue[0].isUndecided) return;
    const firstUndecided = queue.findIndex((line) => line.isUndecided);
    this.#queue = firstUndecided < 0 ? [] : queue.splice(firstUndecided);
    for (const line of queue) this.#emit(line);
  }
}

/** Sets the roles of some lines, whatever came before and after. */
export function markReports(lines: ProgramLine[]): ProgramLine[] {
  const marker = new ReportMarker(() => {});
  for (const line of lines) marker.add(line);
  marker.release();
  return lines;
}
