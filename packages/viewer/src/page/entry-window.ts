import { type BrowsedEntry, type Side, type Target, textLengthOf, type View } from '@get-logs/core/browsing/plain';
import type { Answer, Job } from '../protocol';
import type { Activity } from './activity';

const PAGE = 150;
/** The next page is read when the screen comes this near to an edge. */
const MARGIN = 60;
const MOST_ENTRIES = 1500;
const MOST_TEXT = 8_000_000;
/** What the first jobs ask for, which fills a tall screen. */
const FIRST_PAGE = 80;

type Slot = 'open' | Side | 'follow';

/** A bounded run of a view's entries, which is read on at the edge that the screen is near. */
export class EntryWindow {
  entries: BrowsedEntry[] = [];
  /** Each entry keeps its number while others come and go before it. This is the first one's. */
  firstNumber = 0;
  isAtEdge: Record<Side, boolean> = { earlier: false, later: false };
  /** Whether the screen is at the newest entry, and moves on with new ones. */
  isPinned: boolean;
  isOpen = false;
  fault: Error | 'stopped' | undefined;
  series: string[] = [];
  readonly target: Target;
  readonly #view: View;
  readonly #activity: Activity;
  readonly #onChange: () => void;
  readonly #jobs = new Map<Slot, AbortController>();
  /** Where following goes on. */
  #endCursor: string | undefined;
  /** The numbers of the first and last entries on the screen. */
  #shown: [number, number] = [0, 0];
  #isActive = false;

  constructor(view: View, target: Target, activity: Activity, onChange: () => void) {
    this.#view = view;
    this.target = target;
    this.#activity = activity;
    this.#onChange = onChange;
    this.isPinned = target === 'end';
  }

  get isFollowing(): boolean {
    return this.#jobs.has('follow');
  }

  /** While it is not active, it asks nothing. It then goes on where it was, and misses no entry. */
  setActive(isActive: boolean): void {
    this.#isActive = isActive;
    if (!isActive) for (const slot of [...this.#jobs.keys()]) this.#cancel(slot);
    this.#readOn();
  }

  retry(): void {
    this.fault = undefined;
    this.#readOn();
    this.#onChange();
  }

  noteShown(first: number, last: number, wantsNewest: boolean): void {
    const wasPinned = this.isPinned;
    this.#shown = [first, last];
    if (this.isOpen) this.isPinned = wantsNewest && this.isAtEdge.later;
    this.#readOn();
    if (this.isPinned !== wasPinned) this.#onChange();
  }

  #readOn(): void {
    if (!this.#isActive || this.fault) return;
    const view = this.#view;
    if (!this.isOpen) {
      this.#start('open', 'Reading', () => {
        this.entries = [];
        this.firstNumber = 0;
        return { kind: 'open', view, at: this.target, count: FIRST_PAGE };
      });
      return;
    }
    const [first, last] = this.#shown;
    const room = { earlier: first - this.firstNumber, later: this.firstNumber + this.entries.length - last };
    for (const side of ['earlier', 'later'] as const) {
      const cursorNow = (): string | undefined => this.entries.at(side === 'earlier' ? 0 : -1)?.cursor;
      if (this.isAtEdge[side] || room[side] >= MARGIN || !cursorNow()) continue;
      this.#start(side, 'Reading', () => ({ kind: 'read', view, side, cursor: cursorNow() as string, count: PAGE }));
    }
    if (this.isAtEdge.later && this.#endCursor && !this.#jobs.has('later'))
      this.#start('follow', undefined, () => ({ kind: 'follow', view, cursor: this.#endCursor as string }));
  }

  #start(slot: Slot, label: string | undefined, jobNow: () => Job): void {
    if (this.#jobs.has(slot)) return;
    const stop = new AbortController();
    this.#jobs.set(slot, stop);
    void this.#activity
      .run(label, jobNow, (answer) => this.#take(answer, slot), stop.signal)
      .then((fault) => {
        if (stop.signal.aborted) return;
        this.#jobs.delete(slot);
        this.fault ??= fault;
        this.isOpen ||= !fault;
        // The time window is over.
        if (slot === 'follow' && !fault) this.#endCursor = undefined;
        // The list first says what is on the screen.
        if (slot !== 'open' || this.entries.length === 0) this.#readOn();
        this.#onChange();
      });
  }

  #cancel(slot: Slot): void {
    this.#jobs.get(slot)?.abort();
    this.#jobs.delete(slot);
  }

  #take(answer: Answer, slot: Slot): void {
    if (answer.kind === 'edge') {
      this.isAtEdge[answer.side] = true;
      this.#endCursor = answer.cursor ?? this.#endCursor;
    } else if (answer.kind === 'entries') {
      this.series = answer.series;
      if (slot === 'follow') this.#endCursor = answer.entries.at(-1)?.cursor;
      this.#add(answer.entries, answer.side);
      this.#trim();
    }
    this.#onChange();
  }

  #add(added: BrowsedEntry[], side: Side): void {
    if (side === 'earlier') {
      this.entries = [...added, ...this.entries];
      this.firstNumber -= added.length;
      return;
    }
    // A line that was half written comes again, whole.
    const isStartOf = (old: BrowsedEntry, entry: BrowsedEntry): boolean =>
      entry.offset === old.offset && entry.file === old.file && entry.rawLength > old.rawLength;
    const recent = this.entries.slice(-PAGE).filter((old) => !added.some((entry) => isStartOf(old, entry)));
    this.entries = [...this.entries.slice(0, -PAGE), ...recent, ...added];
  }

  /** The side that is further from the screen is cut, at an entry from which reading can go on. */
  #trim(): void {
    const { entries, firstNumber } = this;
    if (entries.length <= MOST_ENTRIES && textLengthOf(entries) <= MOST_TEXT) return;
    const [first, last] = this.isPinned
      ? [entries.length - MARGIN, entries.length]
      : this.#shown.map((number) => number - firstNumber);
    const kept = entries.length > MOST_ENTRIES ? 2 * PAGE : MARGIN;
    if (first > entries.length - last) {
      const cut = entries.findLastIndex(({ cursor }, index) => cursor && index <= first - kept);
      if (cut <= 0) return;
      this.#cancel('earlier');
      this.entries = entries.slice(cut);
      this.firstNumber += cut;
      this.isAtEdge.earlier = false;
    } else {
      const cut = entries.findIndex(({ cursor }, index) => cursor && index >= last + kept);
      if (cut < 0 || cut === entries.length - 1) return;
      this.#cancel('later');
      this.#cancel('follow');
      this.entries = entries.slice(0, cut + 1);
      this.isAtEdge.later = false;
    }
  }
}
