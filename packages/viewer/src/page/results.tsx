// Everything below the header: the histogram, the side panel, one of the three tabs, and the status bar.

import { type BrowsedEntry, entryKeyOf, type Target } from '@get-logs/core/browsing/plain';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { EntryDetail } from './entry-detail';
import { EntryList } from './entry-list';
import { EntryWindow } from './entry-window';
import { Causes, Patterns } from './groups';
import { Histogram } from './histogram';
import { useIsVisible, useJob, useRedraw } from './hooks';
import type { Session } from './session';
import { SidePanel } from './side-panel';
import { StatusBar } from './status-bar';

interface Props {
  session: Session;
  atHand: { entries: BrowsedEntry[] };
  isPanelOpen: boolean;
  isOffline: boolean;
}

export function Results({ session, atHand, isPanelOpen, isOffline }: Props): JSX.Element {
  const { address, view, activity, go } = session;
  const redraw = useRedraw();
  const isVisible = useIsVisible();
  const showsEntries = address.view !== 'errors' && address.view !== 'patterns';
  const [jump, setJump] = useState<{ view: unknown; to: Target }>();
  const start: Target = address.entry ? { place: address.entry } : 'end';
  const list = useMemo(
    () => new EntryWindow(view, jump?.view === view ? jump.to : start, activity, redraw),
    [view, jump],
  );
  useLayoutEffect(() => {
    list.setActive(isVisible);
    return () => list.setActive(false);
  }, [list, isVisible]);
  if (list.entries.length > 0) atHand.entries = list.entries;

  // The opened entry stays open when the list has moved on from it.
  const opened = useRef<BrowsedEntry | undefined>(undefined);
  const key = entryKeyOf(address.entry);
  if (!opened.current || entryKeyOf(opened.current.place) !== key)
    opened.current = key ? list.entries.find(({ place }) => entryKeyOf(place) === key) : undefined;
  const isTarget = typeof list.target === 'object' && 'place' in list.target && list.target.place === address.entry;
  useEffect(() => {
    if (!address.entry || opened.current || !list.isOpen) return;
    // Back and Forward may lead to an entry that is not at hand.
    if (!isTarget) setJump({ view, to: start });
    else activity.warn('The entry of this link is gone, or does not meet the filter. The list shows the nearest ones.');
  }, [address.entry, list, list.isOpen]);
  useEffect(() => {
    if (!isTarget || !(list.fault instanceof Error) || !/place cannot be used/.test(list.fault.message)) return;
    activity.warn('The link is damaged, so its entry cannot be found. These are the newest.');
    jumpTo('end');
  }, [list.fault]);

  // The first screen does not wait for the histogram.
  const hasBegun = useMemo(() => ({ value: false }), [view]);
  hasBegun.value ||= list.isOpen || [...activity.running].some(({ share }) => share !== undefined);
  const summary = useJob(
    activity,
    'Counting',
    hasBegun.value && isVisible ? { kind: 'summary', view } : undefined,
    'counts',
  );
  const counts = summary.answer?.counts;
  const seen = useMemo(() => ({ total: undefined as number | undefined }), [view]);
  if (counts?.isWhole && (list.isPinned || seen.total === undefined)) seen.total = counts.total;
  const newCount = counts?.isWhole && !list.isPinned ? counts.total - (seen.total as number) : 0;

  const jumpTo = (to: Target): void => {
    if (address.entry || !showsEntries) go({ entry: '', view: '' }, showsEntries);
    setJump({ view, to });
  };
  return (
    <>
      <Histogram session={session} counts={counts} onJump={(time) => jumpTo({ time })} />
      <div class="body">
        <main>
          {address.view === 'errors' && <Causes session={session} counts={counts} />}
          {address.view === 'patterns' && <Patterns session={session} counts={counts} />}
          {showsEntries && (
            <EntryList session={session} list={list} opened={opened.current} newCount={newCount} onJump={jumpTo} />
          )}
        </main>
        {showsEntries && opened.current && <EntryDetail session={session} entry={opened.current} />}
        {/* It comes last, so that Tab reaches the entries first. */}
        {isPanelOpen && <SidePanel session={session} entries={atHand.entries} series={list.series} />}
      </div>
      <StatusBar
        session={session}
        summary={summary}
        isOffline={isOffline}
        isFollowing={showsEntries && list.isFollowing && list.isPinned}
      />
    </>
  );
}
