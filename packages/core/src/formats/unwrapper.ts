import { clean } from './clean';
import { EnvelopeLayer, type Layer } from './layers';
import { ProgramLine } from './program-line';
/** Lines of one writer that lie further apart than this have nothing to do with each other. */
export const LONGEST_GAP = 64 * 1024;
/** Past this many bytes, an entry's further lines start a new entry. */
export const LONGEST_ENTRY = 16 * 1024 * 1024;

const MOST_CHANNELS = 1000;
/** No container is restarted sooner than this. */
const SHORTEST_RESTART_MS = 100;

/** What lies outside the lines that an Unwrapper is given. */
export interface PartFinder {
  /** The parts that a channel's next line would complete, among the lines before `offset`. */
  partsBefore(next: ProgramLine, offset: number): ProgramLine[];
  /** Whether a part's channel soon has a line that continues it. */
  isContinued(part: ProgramLine): boolean;
}

/**
 * Turns stored lines into the lines that programs wrote. A line that was split is given out with its last part, and its
 * offset is where its last unbroken run of parts starts, so that offsets never go back.
 */
export class Unwrapper {
  readonly #root: Layer;
  readonly #emit: (line: ProgramLine) => void;
  readonly #finder: PartFinder | undefined;
  /** For each channel that has been seen, the parts that wait for more. */
  readonly #parts = new Map<string, ProgramLine[]>();
  /** The parts that the last stored line was one of. */
  #run: ProgramLine[] | undefined;
  #waiting = 0;
  #start: number | undefined;

  constructor(root: Layer, emit: (line: ProgramLine) => void, finder?: PartFinder) {
    this.#root = root;
    this.#emit = emit;
    this.#finder = finder;
  }

  /** Where the parts at the end start, if there are any. */
  get unfinishedFrom(): number | undefined {
    return this.#run && startOfRun(this.#run);
  }

  /** Whether the parts at the end may be all that their program wrote before it ended. */
  get mayHoldLastLine(): boolean {
    return this.#run?.at(-1)?.mayBeLast === true;
  }

  /** Whether a line that seems whole may be the end of one that was split. */
  get hasWaitingParts(): boolean {
    return this.#waiting > 0;
  }

  add(raw: string, offset: number, end: number): void {
    const line = new ProgramLine(raw, this.#root, offset, end);
    this.#start ??= offset;
    const maySplit = openToParts(line);
    if (this.#run && !(maySplit && this.#run[0].channel === line.channel)) this.#interrupt();
    if (!maySplit) {
      this.#emit(finish(line));
      return;
    }
    const parts = this.#partsBefore(line);
    this.#run = undefined;
    if (parts.length > 0 && !continuesPart(line, parts[parts.length - 1])) this.#emit(finish(join(this.#take(parts))));
    if (parts.length === 0 && !line.isPart) this.#emit(finish(line));
    else if (line.isPart && end - (parts[0] ?? line).offset < LONGEST_ENTRY) {
      parts.push(line);
      this.#waiting++;
      this.#run = parts;
    } else this.#emit(finish(join([...this.#take(parts), line])));
  }

  /** Gives out the parts that nothing will complete. */
  flush(): void {
    if (this.#run) this.#interrupt();
    if (this.#finder) return;
    for (const parts of this.#parts.values()) if (parts.length > 0) this.#emit(finish(join(this.#take(parts))));
  }

  /** For when the writer has fallen quiet: gives out the parts at the end, if they may be its last line. */
  flushLastLine(): void {
    if (!this.mayHoldLastLine) return;
    const parts = this.#take(this.#run as ProgramLine[]);
    this.#run = undefined;
    this.#emit(finish(join(parts)));
  }

  #take(parts: ProgramLine[]): ProgramLine[] {
    this.#waiting -= parts.length;
    return parts.splice(0);
  }

  #interrupt(): void {
    const parts = this.#run as ProgramLine[];
    this.#run = undefined;
    if (this.#finder?.isContinued(parts[parts.length - 1]) === false) this.#emit(finish(join(this.#take(parts))));
  }

  #partsBefore(line: ProgramLine): ProgramLine[] {
    const { channel, offset } = line;
    let parts = this.#parts.get(channel);
    if (parts) return parts;
    const start = this.#start as number;
    if (this.#parts.size > MOST_CHANNELS && offset - start > LONGEST_GAP) {
      for (const [known, waiting] of this.#parts) if (waiting.length === 0) this.#parts.delete(known);
    }
    parts = this.#finder?.partsBefore(line, start) ?? [];
    this.#waiting += parts.length;
    this.#parts.set(channel, parts);
    return parts;
  }
}

/** Whether the next line of a part's channel is more of it, and not the first line after a restart. */
export function continuesPart(next: ProgramLine, part: ProgramLine): boolean {
  return part.isPart && !(part.mayBeLast && next.time - part.time >= SHORTEST_RESTART_MS);
}

/** Takes envelopes off a line, up to one that splits lines. False if it has no such one. */
export function openToParts(line: ProgramLine): boolean {
  for (let { layer } = line; layer instanceof EnvelopeLayer; { layer } = line) {
    if (layer.open(line) && layer.envelope.splitsLines) return true;
  }
  return false;
}

function finish(line: ProgramLine): ProgramLine {
  while (line.layer instanceof EnvelopeLayer) line.layer.open(line);
  line.text = clean(line.text);
  line.program.takeOffGainedTime(line);
  return line;
}

/** The first part's envelope speaks for the line. */
function join(parts: ProgramLine[]): ProgramLine {
  const [first] = parts;
  first.offset = startOfRun(parts);
  first.end = parts[parts.length - 1].end;
  first.raw = parts.map(({ raw }) => raw).join('\n');
  first.text = parts.map(({ text }) => text).join('');
  return first;
}

function startOfRun(parts: ProgramLine[]): number {
  let index = parts.length - 1;
  while (index > 0 && parts[index - 1].end === parts[index].offset) index--;
  return parts[index].offset;
}

/** The programs' lines in some stored lines, whatever came before and after. */
export function unwrapAll(root: Layer, stored: string[]): ProgramLine[] {
  const lines: ProgramLine[] = [];
  const unwrapper = new Unwrapper(root, (line) => lines.push(line));
  for (const raw of stored) unwrapper.add(raw, 0, 0);
  unwrapper.flush();
  return lines;
}
