import type { JSX } from 'preact';
import type { Counts } from '../protocol';
import { counted } from './clock';
import type { JobState } from './hooks';
import type { Session } from './session';

interface Props {
  session: Session;
  summary: JobState<{ counts: Counts }>;
  isOffline: boolean;
  isFollowing: boolean;
}

export function StatusBar({ session: { activity, view, clock }, summary, isOffline, isFollowing }: Props): JSX.Element {
  const running = [...activity.running];
  // A job that ends within a moment reports no progress, and is not worth a flicker.
  const awaited = running.findLast(({ label, share }) => label && share !== undefined);
  const wait = isOffline ? 'offline' : running.find((job) => job.wait)?.wait;
  const counts = summary.answer?.counts;
  const isNarrowed = view.filters.length > 0 || view.level || view.series;
  return (
    <footer>
      {activity.warnings.size > 0 && (
        <ul class="warnings" aria-label="Warnings" aria-live="polite">
          {[...activity.warnings].map(([warning, isAdvice]) => (
            <li key={warning} class={isAdvice ? 'dim' : 'level-warn'}>
              {warning}
            </li>
          ))}
        </ul>
      )}
      <div class="bar">
        {counts && (
          <span class="total">
            {counts.isWhole ? '' : 'At least '}
            {isNarrowed ? counted(counts.total, 'match', 'matches') : counted(counts.total, 'entry', 'entries')}
          </span>
        )}
        {summary.fault && (
          <button
            type="button"
            onClick={summary.retry}
            title={summary.fault === 'stopped' ? undefined : summary.fault.message}
          >
            Count again
          </button>
        )}
        {awaited && (
          <>
            <progress aria-label={awaited.label} value={awaited.share} />
            <span class="dim wide-only">{awaited.label}…</span>
            <button type="button" onClick={() => activity.cancel()}>
              Cancel
            </button>
          </>
        )}
        <span class="state" role="status">
          {wait && (
            <span class="level-warn">
              {wait === 'busy' ? 'The server is busy. Waiting…' : 'Connection lost. Trying again…'}
            </span>
          )}
          {!wait && isFollowing && <span class="live">Following</span>}
        </span>
        <span class="dim wide-only">
          <kbd>/</kbd> filter <kbd>j</kbd> <kbd>k</kbd> entries <kbd>g</kbd> <kbd>G</kbd> ends · {clock.zoneName}
        </span>
      </div>
    </footer>
  );
}
