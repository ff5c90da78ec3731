// The tabs that add entries up: errors by cause, and patterns.

import { filterForPattern, type Occurrences, spreadOver } from '@get-logs/core/browsing/plain';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Counts } from '../protocol';
import { counted, formatCount } from './clock';
import { Fault, KeepOrDrop } from './controls';
import { Empty } from './empty';
import { type JobState, useJob } from './hooks';
import { LEVELS, type Session } from './session';

interface Props {
  session: Session;
  counts: Counts | undefined;
}

interface Group extends Occurrences {
  filter: string;
  title: ComponentChildren;
  /** For those who cannot see the title's styles. */
  name: string;
  facts?: ComponentChildren;
}

const SPARK_CELLS = 40;
const HOUR_MS = 3_600_000;
const NEW_WITHIN: [string, number][] = [
  ['15 minutes', HOUR_MS / 4],
  ['hour', HOUR_MS],
  ['day', 24 * HOUR_MS],
  ['week', 168 * HOUR_MS],
];

export function Causes({ session, counts }: Props): JSX.Element {
  const job = useJob(session.activity, 'Grouping errors', { kind: 'causes', view: session.view }, 'causes');
  const { causes = [], all } = job.answer?.report ?? {};
  const frames = causes.map(({ frame }) => frame);
  const groups = causes.map((cause): Group => {
    const { type, message, frame, caller, crashes, series } = cause;
    const isShared = frames.indexOf(frame) !== frames.lastIndexOf(frame);
    const title = (
      <>
        {type && <b class="level-error">{message ? `${type}: ` : type}</b>}
        <WithVariables text={message || (type ? '' : '(no message)')} />
      </>
    );
    const facts = (
      <>
        {crashes > 0 && <span class="badge level-fatal">{counted(crashes, 'crash', 'crashes')}</span>}
        {frame && <code>at {frame}</code>}
        {isShared && caller && <code class="dim">from {caller}</code>}
        <span class="dim">{series.join(', ')}</span>
      </>
    );
    return { ...cause, title, facts, name: type ?? message.slice(0, 40) };
  });
  return (
    <Groups
      session={session}
      counts={counts}
      job={job}
      groups={groups}
      all={all}
      nouns={['cause', 'causes', 'error', 'errors']}
    />
  );
}

export function Patterns({ session, counts }: Props): JSX.Element {
  const job = useJob(session.activity, 'Finding patterns', { kind: 'patterns', view: session.view }, 'patterns');
  const { patterns = [], all } = job.answer?.report ?? {};
  const groups = patterns.map(
    (row): Group => ({
      ...row,
      filter: filterForPattern(row.pattern),
      name: row.pattern.slice(0, 40),
      title: <WithVariables text={row.pattern || '(no message)'} />,
    }),
  );
  return (
    <Groups
      session={session}
      counts={counts}
      job={job}
      groups={groups}
      all={all}
      nouns={['pattern', 'patterns', 'entry', 'entries']}
    />
  );
}

function WithVariables({ text }: { text: string }): JSX.Element {
  return (
    <>
      {text.split(/(<\*>)/).map((part, index) =>
        index % 2 === 1 ? (
          <span key={index} class="variable">
            {part}
          </span>
        ) : (
          part
        ),
      )}
    </>
  );
}

interface GroupsProps extends Props {
  job: JobState<unknown>;
  groups: Group[];
  all: Occurrences | undefined;
  nouns: [group: string, groups: string, entry: string, entries: string];
}

function Groups({ session, counts, job, groups, all, nouns }: GroupsProps): JSX.Element {
  const { clock } = session;
  const [chosenAge, setAge] = useState<number>();
  const [showsOnlyNew, setShowsOnlyNew] = useState(false);
  if (!all || groups.length === 0)
    return job.fault ? (
      <Fault fault={job.fault} onRetry={job.retry} />
    ) : (
      <Empty session={session} isOpen={job.isOver} noun={nouns[3]} />
    );

  // The sparklines span what the histogram above them does.
  const { bars = [], step = 0 } = counts ?? {};
  const span =
    bars.length > 0
      ? { first: Math.min(all.first, bars[0].start), last: Math.max(all.last, bars[bars.length - 1].start + step - 1) }
      : all;
  // Something is new only if there was time before it in which it did not happen.
  const age =
    chosenAge ?? (NEW_WITHIN.findLast(([, length]) => length * 4 <= span.last - span.first) ?? NEW_WITHIN[0])[1];
  const isNew = ({ bins, first }: Occurrences): boolean =>
    bins.length > 0 && first >= span.last - age && span.last - age > span.first;
  const shown = groups.filter((group) => !showsOnlyNew || isNew(group));
  return (
    <div class="groups">
      {job.fault && <Fault fault={job.fault} onRetry={job.retry} />}
      <div class="bar">
        <h2>
          {counted(groups.length, nouns[0], nouns[1])} in {counted(all.count, nouns[2], nouns[3])}
          {!job.isOver && ' so far'}
          {groups.some(isNew) && `, ${groups.filter(isNew).length} new`}
        </h2>
        <label>
          <input type="checkbox" checked={showsOnlyNew} onChange={() => setShowsOnlyNew(!showsOnlyNew)} />
          Only new in the last
        </label>
        <select
          aria-label="What counts as new"
          value={age}
          onChange={({ currentTarget }) => setAge(Number(currentTarget.value))}
        >
          {NEW_WITHIN.map(([name, length]) => (
            <option key={name} value={length}>
              {name}
            </option>
          ))}
        </select>
        <button type="button" onClick={job.retry}>
          Refresh
        </button>
      </div>
      <ul class="scroll">
        {shown.map((group) => (
          <li key={group.filter}>
            <b class="count">{formatCount(group.count)}</b>
            <Sparkline group={group} span={span} />
            <div class="what">
              <button type="button" class="name" title="Show its entries" onClick={() => session.keep(group.filter)}>
                {isNew(group) && <span class="badge new">new</span>}
                {group.title}
              </button>
              <div class="facts">
                {group.facts ?? <span class={`level-${LEVELS[group.rank]}`}>{LEVELS[group.rank] ?? 'no level'}</span>}
                {group.bins.length > 0 && <span class="dim">{clock.span(group.first, group.last)}</span>}
              </div>
            </div>
            <KeepOrDrop session={session} filter={group.filter} what={group.name} />
          </li>
        ))}
      </ul>
    </div>
  );
}

function Sparkline({ group, span }: { group: Group; span: Pick<Occurrences, 'first' | 'last'> }): JSX.Element {
  const cells = spreadOver(group, span, SPARK_CELLS);
  const highest = Math.max(...cells);
  const path = cells.map((count, index) =>
    count > 0 ? `M${index + 0.1} 20v-${Math.max(2, (20 * count) / highest).toFixed(1)}h.8V20z` : '',
  );
  return (
    <svg class="sparkline" viewBox={`0 0 ${SPARK_CELLS} 20`} preserveAspectRatio="none" aria-hidden="true">
      <path class={`fill-${LEVELS[group.rank] ?? 'none'}`} d={path.join('')} />
    </svg>
  );
}
