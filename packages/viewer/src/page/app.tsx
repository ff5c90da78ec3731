import type { BrowsedEntry, View } from '@get-logs/core/browsing/plain';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { About } from '../protocol';
import { Activity } from './activity';
import { type Address, type Go, negated, useAddress, withFilter } from './address';
import { Clock } from './clock';
import { Notice } from './controls';
import { Header } from './header';
import { useRedraw } from './hooks';
import { askAbout, type Wait } from './requests';
import { Results } from './results';
import { LEVELS, type Session } from './session';

interface Answered {
  about: About;
  /** The address that it answers. */
  address: Address;
}

const questionOf = ({ filter, level, since, until, series }: Address): string =>
  JSON.stringify([filter, level, since, until, series]);

export function App(): JSX.Element {
  const [address, go] = useAddress();
  const [answered, setAnswered] = useState<Answered>();
  const [trouble, setTrouble] = useState<Wait | Error>();
  useEffect(() => {
    const stop = new AbortController();
    const { filter, since, until } = address;
    askAbout({ filter, since, until }, stop.signal, setTrouble).then(
      (about) => setAnswered({ about, address }),
      (error) => stop.signal.aborted || setTrouble(error),
    );
    return () => stop.abort();
  }, [questionOf(address)]);

  if (trouble instanceof Error) return <Notice title="The server refused">{trouble.message}</Notice>;
  if (!answered) return <Notice title={trouble ? 'Waiting for the server…' : 'Loading…'} />;
  // The old results stay until the new question has been checked.
  const isCurrent = questionOf(answered.address) === questionOf(address);
  return (
    <Page
      about={answered.about}
      address={isCurrent ? address : answered.address}
      go={go}
      isOffline={trouble !== undefined}
    />
  );
}

function Page({ about, address, go, isOffline }: Answered & { go: Go; isOffline: boolean }): JSX.Element {
  const redraw = useRedraw();
  const clock = useMemo(() => new Clock(about.zone), [about.zone]);
  const activity = useMemo(() => new Activity(redraw), [about]);
  const view = useMemo(() => viewOf(address, about), [about]);
  /** The entries at hand, from which fields and values are offered. */
  const atHand = useMemo(() => ({ entries: [] as BrowsedEntry[] }), []);
  const [isPanelOpen, setIsPanelOpen] = useState(() => matchMedia('(min-width: 1100px)').matches);
  useEffect(() => {
    document.title = [address.filter, about.title.split(/[\\/]/).at(-1), 'get-logs'].filter(Boolean).join(' · ');
  }, [about]);

  const session: Session = {
    address,
    view,
    clock,
    activity,
    go,
    keep: (expression) => go({ filter: withFilter(address.filter, expression), view: '', entry: '' }),
    drop: (expression) => go({ filter: withFilter(address.filter, negated(expression)), entry: '' }),
  };
  const isLevelKnown = address.level === '' || view.level !== undefined;
  const fault =
    about.fault?.message ?? (isLevelKnown ? undefined : `"${address.level}" is no level. Choose one above.`);
  return (
    <div class="page">
      <Header session={session} about={about} atHand={atHand} isPanelOpen={isPanelOpen} onPanel={setIsPanelOpen} />
      {fault ? (
        <Notice title="This cannot be asked">{fault}</Notice>
      ) : (
        <Results session={session} atHand={atHand} isPanelOpen={isPanelOpen} isOffline={isOffline} />
      )}
    </div>
  );
}

function viewOf({ filter, level, series }: Address, { since, until }: About): View {
  return {
    level: LEVELS.find((known) => known === level.toLowerCase()),
    filters: filter.trim() === '' ? [] : [filter],
    series: series.length > 0 ? series : undefined,
    isLifted: false,
    since,
    until,
  };
}
