import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Icon, Menu } from './controls';
import { askAbout } from './requests';
import type { Session } from './session';

const QUICK_RANGES = [
  ['5min', 'Last 5 minutes'],
  ['15min', 'Last 15 minutes'],
  ['1h', 'Last hour'],
  ['6h', 'Last 6 hours'],
  ['24h', 'Last 24 hours'],
  ['7d', 'Last 7 days'],
  ['30d', 'Last 30 days'],
  ['', 'All time'],
];

export function RangeMenu({ session }: { session: Session }): JSX.Element {
  const title = titleOf(session);
  const summary = (
    <>
      <Icon name="clock" />
      <span class="range-title">{title}</span>
    </>
  );
  return (
    <Menu label={`Time window: ${title}`} summary={summary}>
      {(close) => <RangeForm session={session} close={close} />}
    </Menu>
  );
}

function titleOf({ address, view: { since, until }, clock }: Session): string {
  const quick = address.until === '' && QUICK_RANGES.find(([age]) => age === address.since);
  if (quick) return quick[1];
  if (since !== undefined && until !== undefined) return clock.span(since, until);
  if (since !== undefined) return `Since ${clock.seconds(since)}`;
  return until === undefined ? 'No valid time' : `Until ${clock.seconds(until)}`;
}

function RangeForm({ session: { address, go, clock }, close }: { session: Session; close(): void }): JSX.Element {
  const [typed, setTyped] = useState({ since: address.since, until: address.until });
  const [fault, setFault] = useState<string>();
  const choose = (since: string, until: string): void => {
    go({ since, until, entry: '' });
    close();
  };
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    const checked = await askAbout({ filter: '', ...typed }, AbortSignal.timeout(5000), () => {}).catch(
      () => undefined,
    );
    if (checked?.fault) setFault(checked.fault.message);
    else choose(typed.since.trim(), typed.until.trim());
  };
  const box = (edge: 'since' | 'until', label: string, placeholder: string): JSX.Element => (
    <label>
      {label}
      <input
        type="text"
        value={typed[edge]}
        placeholder={placeholder}
        spellcheck={false}
        onInput={({ currentTarget }) => setTyped({ ...typed, [edge]: currentTarget.value })}
      />
    </label>
  );
  return (
    <div class="range">
      <div class="quick">
        {QUICK_RANGES.map(([age, title]) => (
          <button
            type="button"
            key={age}
            class="quiet"
            aria-pressed={age === address.since && !address.until}
            onClick={() => choose(age, '')}
          >
            {title}
          </button>
        ))}
      </div>
      <form onSubmit={submit}>
        {box('since', 'Since', '2h, 14:30, yesterday')}
        {box('until', 'Until', '2026-03-10T15:00')}
        <p class={fault ? 'level-error' : 'dim'} role={fault ? 'alert' : undefined}>
          {fault ?? `Times are in ${clock.zoneName}.`}
        </p>
        <button type="submit" class="primary">
          Apply
        </button>
      </form>
    </div>
  );
}
