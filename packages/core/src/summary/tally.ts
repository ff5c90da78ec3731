import { type Row, valueReader } from '../entries/row';
import { numberOf } from '../filter/condition';
import { type BaseUnit, quantityOf } from '../filter/quantity';
import { textOf } from '../formats/fields/json';
import { rankOf } from '../formats/fields/levels';
import type { Reducer, Reduction } from '../scan/reducer';
import { detach } from '../text';
import type { Duration } from '../time/calendar';
import type { Zone } from '../time/zone';
import { addLevelCounts, createLevelCounts, Histogram, type HistogramState, type LevelCounts } from './histogram';
import { addValue, createSketch, mergeSketch, type Sketch } from './sketch';

export interface TallySpec {
  kind: 'tally';
  /** Only the total is wanted. */
  countsOnly: boolean;
  by?: string | string[];
  field?: string;
  interval?: Duration;
}

export interface Group {
  count: number;
  sketch: Sketch | undefined;
}

/** Plain data, so that a worker can send it. */
export interface TallyState {
  total: number;
  levels: LevelCounts;
  histogram: HistogramState;
  /** `null` is the key of entries without the field. With a list of fields, a key is a JSON array. */
  groups: Map<string | null, Group>;
  /** The entries of the groups that came after the limit. */
  overflow: Group;
  sketch: Sketch;
  /** The kinds of value in the sketch. */
  units: Set<BaseUnit | 'no unit'>;
}

const MOST_GROUPS = 100_000;
const MOST_GROUPS_WITH_FIELD = 10_000;
const MOST_KEY_CHARACTERS = 8_000_000;
/** More groups take longer to send and merge than to count. */
const MOST_GROUPS_SENT = 2000;
const MOST_KEY_CHARACTERS_SENT = 1_000_000;

/** A step that one part of a scan has needed is the least that the whole will need, so later parts start with it. */
interface StepReached {
  step?: Duration;
}

export function tallyReduction(spec: TallySpec, zone: Zone): Reduction<Tally> {
  const reached: StepReached = {};
  return {
    spec: { ...spec, zone: zone.name },
    dependsOnParts: spec.field !== undefined,
    mayBeKept: spec.field === undefined,
    create: () => new Tally(spec, zone, reached),
  };
}

/** Adds rows up in bounded memory. */
export class Tally implements Reducer<TallyState> {
  readonly state: Omit<TallyState, 'histogram'>;
  readonly histogram: Histogram;
  readonly #spec: TallySpec;
  readonly #reached: StepReached;
  readonly #readKey: ((row: Row) => string | null) | undefined;
  readonly #readValue: ((row: Row) => unknown) | undefined;
  #keyCharacters = 0;
  #hasBareNumbers = false;

  constructor(spec: TallySpec, zone: Zone, reached: StepReached) {
    this.#spec = spec;
    this.#reached = reached;
    this.#readKey = spec.by === undefined ? undefined : keyReader(spec.by);
    this.#readValue = spec.field === undefined ? undefined : valueReader(spec.field);
    this.histogram = new Histogram(zone, spec.interval, reached.step);
    this.state = {
      total: 0,
      levels: createLevelCounts(),
      groups: new Map(),
      overflow: this.#createGroup(),
      sketch: createSketch(),
      units: new Set(),
    };
  }

  readonly add = (row: Row): void => {
    const { state } = this;
    state.total++;
    if (this.#spec.countsOnly) return;
    const levelIndex = rankOf(row.level) + 1;
    state.levels[levelIndex]++;
    if (!Number.isNaN(row.time)) this.histogram.add(row.time, levelIndex);

    let group: Group | undefined;
    if (this.#readKey) {
      group = this.#groupOf(this.#readKey(row));
      group.count++;
    }
    const value = this.#readValue ? this.#amountOf(this.#readValue(row)) : NaN;
    if (!Number.isFinite(value)) return;
    addValue(state.sketch, value);
    if (group?.sketch) addValue(group.sketch, value);
  };

  get isTooLargeToSend(): boolean {
    return this.state.groups.size > MOST_GROUPS_SENT || this.#keyCharacters > MOST_KEY_CHARACTERS_SENT;
  }

  snapshot(): TallyState {
    this.#reached.step = this.histogram.state.step;
    return { ...this.state, histogram: this.histogram.state };
  }

  merge(other: TallyState): void {
    const { state } = this;
    state.total += other.total;
    addLevelCounts(state.levels, other.levels);
    this.histogram.merge(other.histogram);
    mergeSketch(state.sketch, other.sketch);
    for (const unit of other.units) state.units.add(unit);
    for (const [key, group] of other.groups) mergeGroup(this.#groupOf(key), group);
    mergeGroup(state.overflow, other.overflow);
  }

  #amountOf(value: unknown): number {
    const number = numberOf(value);
    if (Number.isNaN(number)) {
      const quantity = quantityOf(value);
      if (quantity) this.state.units.add(quantity.unit);
      return quantity?.amount ?? NaN;
    }
    if (!this.#hasBareNumbers) this.state.units.add('no unit');
    this.#hasBareNumbers = true;
    return number;
  }

  #groupOf(key: string | null): Group {
    const { groups, overflow } = this.state;
    const known = groups.get(key);
    if (known) return known;
    const most = this.#readValue ? MOST_GROUPS_WITH_FIELD : MOST_GROUPS;
    if (key !== null && (groups.size >= most || this.#keyCharacters > MOST_KEY_CHARACTERS)) return overflow;
    const group = this.#createGroup();
    groups.set(key === null ? null : detach(key), group);
    this.#keyCharacters += key?.length ?? 0;
    return group;
  }

  #createGroup(): Group {
    return { count: 0, sketch: this.#readValue && createSketch() };
  }
}

function keyReader(by: string | string[]): (row: Row) => string | null {
  if (typeof by !== 'string') {
    const readers = by.map(keyReader);
    return (row) => JSON.stringify(readers.map((read) => read(row)));
  }
  const read = valueReader(by);
  return (row) => {
    const value = read(row);
    return value === undefined || value === null ? null : textOf(value);
  };
}

function mergeGroup(group: Group, other: Group): void {
  group.count += other.count;
  if (group.sketch && other.sketch) mergeSketch(group.sketch, other.sketch);
}
