import { GetLogsError } from '../errors';
import { LEVELS } from '../formats/fields/levels';
import { addWall, type Duration, floorWall, HOUR, UNIT_LENGTH, type Unit } from '../time/calendar';
import type { Zone } from '../time/zone';

/** Index 0 counts the entries without a level; the rest follow LEVELS. */
export type LevelCounts = number[];

export interface HistogramState {
  step: Duration;
  /** By the instant at which each bucket starts. */
  buckets: Map<number, LevelCounts>;
}

const MOST_BUCKETS = 100_000;
/** Without a given interval, the step moves to the next of these units whenever there are too many buckets. */
const LADDER: Unit[] = ['second', 'minute', 'hour', 'day', 'month', 'year'];
const MOST_WORKING_BUCKETS = 3000;
const MOST_SHOWN_BUCKETS = 40;
const SHOWN_AMOUNTS: [Unit, number[]][] = [
  ['second', [1, 5, 15, 30]],
  ['minute', [1, 5, 15, 30]],
  ['hour', [1, 3, 6, 12]],
  ['day', [1]],
  ['week', [1]],
  ['month', [1, 3]],
  ['year', [1, 10, 100, 1000]],
];

export function createLevelCounts(): LevelCounts {
  return new Array<number>(LEVELS.length + 1).fill(0);
}

export function addLevelCounts(counts: LevelCounts, other: LevelCounts): void {
  for (let index = 0; index < other.length; index++) counts[index] += other[index];
}

/** Counts entries by time and level, in buckets that start where the zone's own hours and days do. */
export class Histogram {
  state: HistogramState;
  readonly #zone: Zone;
  readonly #isFixed: boolean;
  /** The bucket that was used last, and the instants that it surely covers. */
  #current = createLevelCounts();
  #from = Infinity;
  #to = -Infinity;

  constructor(zone: Zone, interval: Duration | undefined, firstStep: Duration = { amount: 1, unit: 'second' }) {
    this.#zone = zone;
    this.#isFixed = interval !== undefined;
    this.state = { step: interval ?? firstStep, buckets: new Map() };
  }

  add(time: number, levelIndex: number): void {
    if (time < this.#from || time >= this.#to) this.#enter(time);
    this.#current[levelIndex]++;
  }

  merge({ step, buckets }: HistogramState): void {
    if (UNIT_LENGTH[step.unit] > UNIT_LENGTH[this.state.step.unit]) this.#regroup(step);
    for (const [start, counts] of buckets) {
      this.#enter(start);
      addLevelCounts(this.#current, counts);
    }
  }

  /** Without a given interval, the finest round one that covers everything in a few dozen buckets. */
  finish(): HistogramState {
    if (this.#isFixed) return this.state;
    const starts = [...this.state.buckets.keys()];
    const span = Math.max(0, Math.max(...starts) - Math.min(...starts));
    const least = Math.max(span / MOST_SHOWN_BUCKETS, UNIT_LENGTH[this.state.step.unit]);
    const steps = SHOWN_AMOUNTS.flatMap(([unit, amounts]) => amounts.map((amount) => ({ amount, unit })));
    this.#regroup(steps.find(({ amount, unit }) => amount * UNIT_LENGTH[unit] >= least) ?? steps[steps.length - 1]);
    return this.state;
  }

  #enter(time: number): void {
    const { step, buckets } = this.state;
    const zone = this.#zone;
    const offset = zone.offsetAt(time);
    const wall = floorWall(time + offset, step);
    // The hour that comes twice when clocks go back is two buckets, but its day is one.
    const isShort = step.amount * UNIT_LENGTH[step.unit] <= HOUR;
    const start = isShort ? wall - offset : zone.toInstant(wall);
    const known = buckets.get(start);
    if (!known && buckets.size >= (this.#isFixed ? MOST_BUCKETS : MOST_WORKING_BUCKETS) && step.unit !== 'year') {
      if (this.#isFixed) {
        throw new GetLogsError(
          'LIMIT_EXCEEDED',
          `This \`interval\` gives more than ${MOST_BUCKETS} buckets. Choose a longer one, or a shorter window.`,
        );
      }
      this.#regroup({ amount: 1, unit: LADDER[LADDER.indexOf(step.unit) + 1] });
      this.#enter(time);
      return;
    }
    this.#current = known ?? createLevelCounts();
    if (!known) buckets.set(start, this.#current);
    this.#from = start;
    this.#to = isShort ? addWall(wall, step) - offset : zone.toInstant(addWall(wall, step));
  }

  #regroup(step: Duration): void {
    const old = this.state;
    this.state = { step, buckets: new Map() };
    this.#from = Infinity;
    this.merge({ step, buckets: old.buckets });
  }
}
