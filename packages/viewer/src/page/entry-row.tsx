import type { BrowsedEntry } from '@get-logs/core/browsing/plain';
import type { JSX } from 'preact';
import type { Clock } from './clock';
import { Marked } from './controls';

interface Props {
  entry: BrowsedEntry;
  top: number;
  height: number;
  clock: Clock;
  /** In characters; 0 where there is only one series. */
  seriesWidth: number;
  isOpened: boolean;
  onOpen(): void;
}

/** No screen shows more of one row. */
const LONGEST_SHOWN = 400;
const DATE_LENGTH = 11;

export function EntryRow({ entry, top, height, clock, seriesWidth, isOpened, onOpen }: Props): JSX.Element {
  const { time, hasTimes, level, series, headline, pairs, details, highlights } = entry;
  const text = time === null ? '' : clock.text(time);
  const part = (line: string, index: number): JSX.Element => (
    <Marked
      text={line.slice(0, LONGEST_SHOWN)}
      spans={highlights?.[index].filter(([start]) => start < LONGEST_SHOWN)}
    />
  );
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the list handles the keys
    <div
      class={`row row-${level ?? 'none'}`}
      id={isOpened ? 'opened-row' : undefined}
      role="option"
      tabIndex={-1}
      aria-selected={isOpened}
      style={{ top: `${top}px`, height: `${height}px` }}
      onMouseDown={({ currentTarget }) => setTimeout(() => currentTarget.closest<HTMLElement>('.list')?.focus())}
      onClick={() => getSelection()?.isCollapsed !== false && onOpen()}
    >
      {hasTimes && (
        <time>
          <span class="date">{text.slice(0, DATE_LENGTH)}</span>
          {text.slice(DATE_LENGTH)}
        </time>
      )}
      <span class={`level level-${level}`}>{level}</span>
      {seriesWidth > 0 && (
        <span class="series" style={{ width: `${seriesWidth}ch` }}>
          {series}
        </span>
      )}
      <span class="text">
        {part(headline, 0)}
        {pairs && <span class="pairs">{part(pairs, 1)}</span>}
      </span>
      {details.length > 0 && <span class="more">+{details.length}</span>}
    </div>
  );
}
