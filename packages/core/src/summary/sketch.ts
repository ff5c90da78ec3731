/** A summary of numbers in bounded memory. It is plain data, so that a worker can send it. */
export interface Sketch {
  count: number;
  min: number;
  max: number;
  sum: number;
  /** The values themselves while they are few; then their counts by magnitude. */
  values: number[];
  buckets: Map<number, number> | undefined;
}

export interface FieldSummary {
  /** The entries in which the field is a number. The rest are `null` when there are none. */
  count: number;
  min: number | null;
  mean: number | null;
  p50: number | null;
  p95: number | null;
  p99: number | null;
  max: number | null;
}

const MOST_EXACT = 1000;
/** Each bucket spans 2%, so its middle is within 1% of all that it holds. */
const GROWTH = 1.02;
const STEP = Math.log(GROWTH);
/** Keeps the index of the smallest double above 0, so that indexes sort like values. */
const INDEX_SHIFT = 40_000;

export function createSketch(): Sketch {
  return { count: 0, min: Infinity, max: -Infinity, sum: 0, values: [], buckets: undefined };
}

export function addValue(sketch: Sketch, value: number): void {
  sketch.count++;
  sketch.sum += value;
  if (value < sketch.min) sketch.min = value;
  if (value > sketch.max) sketch.max = value;
  store(sketch, value);
}

export function mergeSketch(sketch: Sketch, other: Sketch): void {
  sketch.count += other.count;
  sketch.sum += other.sum;
  sketch.min = Math.min(sketch.min, other.min);
  sketch.max = Math.max(sketch.max, other.max);
  for (const value of other.values) store(sketch, value);
  for (const [index, count] of other.buckets ?? []) addToBucket(bucketsOf(sketch), index, count);
}

export function summarise(sketch: Sketch): FieldSummary {
  const { count, min, max, sum, values, buckets } = sketch;
  if (count === 0) return { count, min: null, mean: null, p50: null, p95: null, p99: null, max: null };
  const steps: [value: number, count: number][] = buckets
    ? [...buckets].map(([index, times]) => [Math.min(max, Math.max(min, middleOf(index))), times])
    : values.map((value) => [value, 1]);
  steps.sort((a, b) => a[0] - b[0]);
  const percentile = (percent: number): number => {
    let left = Math.ceil((count * percent) / 100);
    return (steps.find(([, times]) => (left -= times) <= 0) as [number, number])[0];
  };
  return { count, min, mean: sum / count, p50: percentile(50), p95: percentile(95), p99: percentile(99), max };
}

function store(sketch: Sketch, value: number): void {
  if (!sketch.buckets && sketch.values.length < MOST_EXACT) sketch.values.push(value);
  else addToBucket(bucketsOf(sketch), indexOf(value), 1);
}

function bucketsOf(sketch: Sketch): Map<number, number> {
  if (!sketch.buckets) {
    sketch.buckets = new Map();
    for (const value of sketch.values.splice(0)) addToBucket(sketch.buckets, indexOf(value), 1);
  }
  return sketch.buckets;
}

function addToBucket(buckets: Map<number, number>, index: number, count: number): void {
  buckets.set(index, (buckets.get(index) ?? 0) + count);
}

function indexOf(value: number): number {
  return value === 0 ? 0 : (Math.sign(value) * (Math.ceil(Math.log(Math.abs(value)) / STEP) + INDEX_SHIFT)) | 0;
}

function middleOf(index: number): number {
  const magnitude = (2 * GROWTH ** (Math.abs(index) - INDEX_SHIFT)) / (GROWTH + 1);
  return index === 0 ? 0 : Math.sign(index) * Number(magnitude.toPrecision(6));
}
