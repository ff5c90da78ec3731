import type { BrowsedEntry, Target } from '@get-logs/core/browsing/plain';
import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { counted } from './clock';
import { Fault, Icon } from './controls';
import { Empty } from './empty';
import { EntryRow } from './entry-row';
import type { EntryWindow } from './entry-window';
import { useRedraw } from './hooks';
import type { Session } from './session';

interface Props {
  session: Session;
  list: EntryWindow;
  opened: BrowsedEntry | undefined;
  /** How many entries have been written since the newest was on the screen. */
  newCount: number;
  onJump(to: Target): void;
}

const NARROW = '(max-width: 700px)';
/** All rows have one height, so that adding rows above moves the rest by a known distance. */
const rowHeightNow = (): number => (matchMedia(NARROW).matches ? 44 : 24);
const WIDEST_SERIES = 18;

export function EntryList({ session, list, opened, newCount, onJump }: Props): JSX.Element {
  const { go, clock } = session;
  const { entries, firstNumber } = list;
  const redraw = useRedraw();
  const scroller = useRef<HTMLDivElement>(null);
  const rowHeight = rowHeightNow();
  const options = {
    count: entries.length,
    getScrollElement: () => scroller.current,
    estimateSize: rowHeightNow,
    overscan: 12,
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    onChange: redraw,
  };
  const rows = useMemo(() => new Virtualizer<HTMLDivElement, HTMLElement>(options), []);
  rows.setOptions(options);
  useLayoutEffect(() => rows._didMount(), []);
  useLayoutEffect(() => rows.measure(), [rowHeight]);

  /** What the scroll position was last made to fit. */
  const fitted = useRef<{ list: EntryWindow; firstNumber: number; height: number } | undefined>(undefined);
  const report = (): void => {
    const { scrollTop, clientHeight, scrollHeight } = scroller.current as HTMLDivElement;
    if (fitted.current?.list !== list || fitted.current.height !== scrollHeight) return;
    const first = fitted.current.firstNumber + Math.floor(scrollTop / rowHeight);
    const isAtBottom = scrollTop + clientHeight >= scrollHeight - rowHeight / 2;
    // An opened entry must not scroll away.
    list.noteShown(first, first + Math.ceil(clientHeight / rowHeight), isAtBottom && !opened);
  };
  useLayoutEffect(() => {
    const box = scroller.current as HTMLDivElement;
    rows._willUpdate();
    const before = fitted.current?.list === list ? fitted.current : undefined;
    const wasAt = box.scrollTop;
    const hasMoved = !before || before.firstNumber !== firstNumber || before.height !== box.scrollHeight;
    if (list.isPinned && (hasMoved || lastHeight.current !== box.clientHeight)) box.scrollTop = box.scrollHeight;
    // The entry that was asked for has the number 0.
    else if (!before) box.scrollTop = -firstNumber * rowHeight - (list.target === 'start' ? 0 : box.clientHeight / 3);
    else if (hasMoved) box.scrollTop = lastTop.current + (before.firstNumber - firstNumber) * rowHeight;
    lastHeight.current = box.clientHeight;
    // The virtual list would hear of it only after the wrong rows had been painted.
    if (box.scrollTop !== wasAt) box.dispatchEvent(new Event('scroll'));
    fitted.current = list.isOpen ? { list, firstNumber, height: box.scrollHeight } : undefined;
    report();
  });
  const lastHeight = useRef(0);
  // A list that shrinks has already been scrolled by the browser when the effect runs.
  const lastTop = useRef(0);
  lastTop.current = scroller.current?.scrollTop ?? 0;

  const open = (index: number): void => {
    const entry = entries[index];
    if (!entry) return;
    rows.scrollToIndex(index);
    go({ entry: entry.place }, opened !== undefined);
  };
  const onKey = (event: KeyboardEvent): void => {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    const isInList = target === document.body || target === scroller.current;
    if (target instanceof HTMLInputElement || ctrlKey || metaKey || altKey) return;
    const step = { j: 1, k: -1, ...(isInList && { ArrowDown: 1, ArrowUp: -1, Enter: 0 }) }[key];
    const index = opened ? entries.indexOf(opened) : -1;
    if (step !== undefined) open(index < 0 ? (rows.range?.endIndex ?? 0) : index + step);
    else if (key === 'g' || (isInList && key === 'Home')) onJump('start');
    else if (key === 'G' || (isInList && key === 'End')) onJump('end');
    else if (key === 'Escape' && opened) {
      go({ entry: '' });
      scroller.current?.focus();
    } else return;
    event.preventDefault();
  };
  useLayoutEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });

  const seriesWidth =
    list.series.length > 1 ? Math.min(WIDEST_SERIES, Math.max(...list.series.map(({ length }) => length))) : 0;
  return (
    <div class="entries">
      {list.fault && <Fault fault={list.fault} onRetry={() => list.retry()} />}
      {entries.length === 0 && !list.fault && <Empty session={session} isOpen={list.isOpen} />}
      <div
        class="list"
        ref={scroller}
        onScroll={report}
        role="listbox"
        aria-label="Entries"
        tabIndex={0}
        aria-activedescendant={opened && 'opened-row'}
      >
        <div class="rows" style={{ height: `${entries.length * rowHeight}px` }}>
          {rows.getVirtualItems().map(({ index, start }) => (
            <EntryRow
              key={firstNumber + index}
              entry={entries[index]}
              top={start}
              height={rowHeight}
              clock={clock}
              seriesWidth={seriesWidth}
              isOpened={entries[index] === opened}
              onOpen={() => open(index)}
            />
          ))}
        </div>
      </div>
      {list.isOpen && !list.isPinned && (
        <button type="button" class={newCount > 0 ? 'newest primary' : 'newest'} onClick={() => onJump('end')}>
          <Icon name="down" />
          {newCount > 0 ? counted(newCount, 'new entry', 'new entries') : 'Newest'}
        </button>
      )}
    </div>
  );
}
