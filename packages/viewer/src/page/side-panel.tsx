import { type BrowsedEntry, fieldsOf, filterForValue } from '@get-logs/core/browsing/plain';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { formatCount } from './clock';
import { Fault, KeepOrDrop } from './controls';
import { useJob } from './hooks';
import type { Session } from './session';

interface Props {
  session: Session;
  /** The fields are those of these entries. */
  entries: BrowsedEntry[];
  series: string[];
}

const ENTRIES_ASKED = 200;
const MOST_FIELDS = 150;
const VALUES_SHOWN = 10;

export function SidePanel({ session, entries, series }: Props): JSX.Element {
  const { address, go, view } = session;
  const [openPath, setOpenPath] = useState<string>();
  // The lists only grow, so that they do not jump while entries come and go.
  const known = useMemo(
    () => ({ series: new Set(address.series), paths: new Set<string>(), entries: new WeakSet<BrowsedEntry>() }),
    [],
  );
  for (const name of series) known.series.add(name);
  const fresh = entries.slice(-ENTRIES_ASKED).filter((entry) => !known.entries.has(entry));
  for (const { path, value } of fresh.flatMap(fieldsOf))
    if (known.paths.size < MOST_FIELDS && !/^:|\.\d+(?:\.|$)/.test(path) && !value.includes('\n'))
      known.paths.add(path);
  for (const entry of fresh) known.entries.add(entry);

  const all = [...known.series].sort();
  const chosen = view.series ?? all;
  const choose = (names: string[]): void => go({ series: names.length === all.length ? [] : names, entry: '' });
  return (
    <aside class="side" aria-label="Series and fields">
      {all.length > 1 && (
        <section>
          <h3>Series</h3>
          {all.map((name) => (
            <div key={name} class="item">
              <input
                type="checkbox"
                aria-label={`Show ${name}`}
                checked={chosen.includes(name)}
                onChange={() => choose(all.filter((other) => chosen.includes(other) !== (other === name)))}
              />
              <button
                type="button"
                class="name"
                title={`Only ${name}`}
                onClick={() => choose(String(view.series) === name ? all : [name])}
              >
                {name}
              </button>
            </div>
          ))}
        </section>
      )}
      <section>
        <h3>Fields</h3>
        {known.paths.size === 0 && <p class="dim">These entries have no fields.</p>}
        {[...known.paths].sort().map((path) => (
          <div key={path}>
            <button
              type="button"
              class="name field"
              title={path}
              aria-expanded={path === openPath}
              onClick={() => setOpenPath(path === openPath ? undefined : path)}
            >
              {path}
            </button>
            {path === openPath && <Values session={session} path={path} />}
          </div>
        ))}
      </section>
    </aside>
  );
}

function Values({ session, path }: { session: Session; path: string }): JSX.Element {
  const { answer, fault, retry, isOver } = useJob(
    session.activity,
    'Counting values',
    { kind: 'values', view: session.view, path },
    'values',
  );
  const { groups = [], total = 0 } = answer ?? {};
  return (
    <div class="values">
      {fault && <Fault fault={fault} onRetry={retry} />}
      {groups.slice(0, VALUES_SHOWN).map(({ key, count }) => (
        <div key={key} class="value">
          <div class="share" style={{ width: `${(100 * count) / total}%` }} />
          <span class={key === null ? 'name dim' : 'name'} title={key?.slice(0, 500)}>
            {key?.slice(0, 100) ?? 'none'}
          </span>
          <span class="dim">{formatCount(count)}</span>
          <KeepOrDrop
            session={session}
            filter={filterForValue(path, key)}
            what={`${path} ${key?.slice(0, 40) ?? 'missing'}`}
          />
        </div>
      ))}
      {!isOver && <p class="dim">Counting…</p>}
      {isOver && groups.length > VALUES_SHOWN && <p class="dim">and others</p>}
    </div>
  );
}
