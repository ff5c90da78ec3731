import type { JSX } from 'preact';
import { EVERYTHING } from './address';
import { Notice } from './controls';
import type { Session } from './session';

/** Says why there is nothing to show, and offers each way to see more. */
export function Empty({
  session: { address, go },
  isOpen,
  noun = 'entries',
}: {
  session: Session;
  isOpen: boolean;
  noun?: string;
}): JSX.Element {
  if (!isOpen) return <Notice title="Reading…" />;
  const limits = [
    address.filter && { title: 'Clear the filter', what: 'the filter', change: { filter: '' } },
    address.level && { title: 'Every level', what: `the level ${address.level}`, change: { level: '' } },
    address.series.length > 0 && {
      title: 'Every series',
      what: 'the choice of series',
      change: { series: EVERYTHING.series },
    },
    (address.since || address.until) && {
      title: 'All time',
      what: 'the time window',
      change: { since: '', until: '' },
    },
  ].filter((limit) => typeof limit === 'object');
  if (limits.length === 0)
    return (
      <Notice title={`No ${noun} yet`}>{noun === 'entries' && 'They will appear here as they are written.'}</Notice>
    );
  return (
    <Notice title={`No ${noun} match`}>
      <p>None meets {new Intl.ListFormat('en').format(limits.map(({ what }) => what))}.</p>
      <div class="actions">
        {limits.map(({ title, change }) => (
          <button type="button" key={title} onClick={() => go({ ...change, entry: '' })}>
            {title}
          </button>
        ))}
      </div>
    </Notice>
  );
}
