import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Bar, Counts } from '../protocol';
import { type Clock, formatCount } from './clock';
import { LEVELS, type Session } from './session';

interface Props {
  session: Session;
  counts: Counts | undefined;
  onJump(time: number): void;
}

/** The worst lie at the bottom, where they can be compared. */
const STACKED = [...LEVELS.toReversed(), 'none'] as const;
/** Of 100. One error among a million entries must still be seen. */
const LEAST_HEIGHT = 3;
const TICKS = 5;
const DAY_MS = 86_400_000;

const totalOf = ({ levels }: Bar): number => Object.values(levels).reduce((sum, count) => sum + count, 0);

export function Histogram({ session: { clock, go }, counts, onJump }: Props): JSX.Element {
  /** The bar that is pointed at, and the one where a drag began. */
  const [at, setAt] = useState<number>();
  const [anchor, setAnchor] = useState<number>();
  const { bars = [], step = 0 } = counts ?? {};
  if (bars.length === 0) return <div class={counts?.isWhole ? 'histogram none' : 'histogram'} />;
  const pointed = at === undefined ? undefined : Math.min(at, bars.length - 1);
  const [from, to] = [
    Math.min(anchor ?? pointed ?? 0, pointed ?? 0),
    Math.min(bars.length - 1, Math.max(anchor ?? 0, pointed ?? 0)),
  ];
  const highest = Math.max(1, ...bars.map(totalOf));

  const barUnder = ({ clientX, currentTarget }: PointerEvent): number => {
    const { left, width } = (currentTarget as Element).getBoundingClientRect();
    return Math.max(0, Math.min(bars.length - 1, Math.floor(((clientX - left) / width) * bars.length)));
  };
  const finish = (): void => {
    setAnchor(undefined);
    if (from === to) onJump(bars[from].start);
    else go({ since: clock.exact(bars[from].start), until: clock.exact(bars[to].start + step), entry: '' });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (event.key === 'Enter' && pointed !== undefined) finish();
    if (move === undefined) return;
    event.preventDefault();
    setAnchor(event.shiftKey ? (anchor ?? pointed ?? bars.length - 1) : undefined);
    setAt(Math.max(0, Math.min(bars.length - 1, (pointed ?? bars.length) + move)));
  };
  const share = (index: number): string => `${(100 * index) / bars.length}%`;

  return (
    <div class="histogram">
      <div
        class="bars"
        role="slider"
        tabIndex={0}
        aria-label="Entries over time. Drag, or use Shift and the arrows and then Enter, to pick a window"
        aria-valuemin={0}
        aria-valuemax={bars.length - 1}
        aria-valuenow={pointed ?? bars.length - 1}
        aria-valuetext={clock.span(bars[from].start, bars[to].start + step)}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          setAnchor(barUnder(event));
          setAt(barUnder(event));
        }}
        onPointerMove={(event) => setAt(barUnder(event))}
        onPointerUp={() => anchor !== undefined && finish()}
        onPointerCancel={() => setAnchor(undefined)}
        onPointerLeave={() => setAt(undefined)}
        onBlur={() => setAt(undefined)}
        onKeyDown={onKeyDown}
      >
        <svg viewBox={`0 0 ${bars.length} 100`} preserveAspectRatio="none" aria-hidden="true">
          {pathsOf(bars, highest).map(([level, path]) => (
            <path key={level} class={`fill-${level}`} d={path} />
          ))}
        </svg>
        <span class="scale">{formatCount(highest)}</span>
        {pointed !== undefined && (
          <>
            <div class="selection" style={{ left: share(from), width: share(to + 1 - from) }} />
            <div
              class="tooltip"
              style={
                from < bars.length / 2
                  ? { left: `min(${share(to + 1)}, 100% - 260px)` }
                  : { right: share(bars.length - from) }
              }
            >
              <Totals bars={bars.slice(from, to + 1)} step={step} clock={clock} />
            </div>
          </>
        )}
      </div>
      <div class="axis">
        {Array.from({ length: TICKS }, (_, index) => {
          const length = bars.length * step;
          const text = clock.seconds(bars[0].start + (length * index) / (TICKS - 1));
          return (
            <span key={index}>
              {length > DAY_MS || index === 0
                ? text.slice(index === 0 ? 0 : 5, 16)
                : text.slice(11, step < 60_000 ? 19 : 16)}
            </span>
          );
        })}
      </div>
    </div>
  );
}

/** One path for each level. */
function pathsOf(bars: Bar[], highest: number): [level: string, path: string][] {
  const bottoms = bars.map(() => 100);
  return STACKED.map((level) => {
    const parts = bars.map(({ levels }, index) => {
      const count = levels[level] ?? 0;
      const height = count === 0 ? 0 : Math.max(LEAST_HEIGHT, (88 * count) / highest);
      bottoms[index] -= height;
      return count === 0 ? '' : `M${index + 0.08} ${bottoms[index].toFixed(1)}h.84v${height.toFixed(1)}h-.84z`;
    });
    return [level, parts.join('')];
  });
}

function Totals({ bars, step, clock }: { bars: Bar[]; step: number; clock: Clock }): JSX.Element {
  const totals = STACKED.map(
    (level) => [level, bars.reduce((sum, { levels }) => sum + (levels[level] ?? 0), 0)] as const,
  );
  const shown = totals.filter(([, count]) => count > 0);
  return (
    <>
      <b>{clock.span(bars[0].start, bars[bars.length - 1].start + step)}</b>
      {shown.map(([level, count]) => (
        <div key={level}>
          <span class={`level-${level}`}>{level === 'none' ? 'no level' : level}</span>
          {formatCount(count)}
        </div>
      ))}
      {shown.length === 0 && <div class="dim">No entries</div>}
    </>
  );
}
