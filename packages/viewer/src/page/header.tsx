import type { BrowsedEntry } from '@get-logs/core/browsing/plain';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { About } from '../protocol';
import { Icon } from './controls';
import { DownloadMenu } from './download-menu';
import { FilterBox } from './filter-box';
import { RangeMenu } from './range-menu';
import { LEVELS, type Session } from './session';

interface Props {
  session: Session;
  about: About;
  atHand: { entries: BrowsedEntry[] };
  isPanelOpen: boolean;
  onPanel(isOpen: boolean): void;
}

const TABS = [
  ['', 'Entries'],
  ['errors', 'Errors'],
  ['patterns', 'Patterns'],
];

export function Header({ session, about, atHand, isPanelOpen, onPanel }: Props): JSX.Element {
  const { address, view, go } = session;
  const tab = TABS.find(([name]) => name === address.view)?.[0] ?? '';
  const edges = (['since', 'until'] as const).flatMap((edge) => {
    const time = about.window[edge];
    return time === undefined ? [] : `${edge} ${session.clock.seconds(time)}`;
  });
  const limits = [...about.filters, ...edges];
  return (
    <header>
      <div class="bar">
        <button
          type="button"
          class="quiet"
          aria-label="Series and fields"
          title="Series and fields"
          aria-pressed={isPanelOpen}
          onClick={() => onPanel(!isPanelOpen)}
        >
          <Icon name="panel" />
        </button>
        <h1 title={about.title}>{about.title.split(/[\\/]/).filter(Boolean).slice(-2).join('/')}</h1>
        <nav class="tabs" aria-label="Views">
          {TABS.map(([name, title]) => (
            <button
              type="button"
              key={name}
              aria-current={name === tab ? 'page' : undefined}
              onClick={() => go({ view: name, entry: '' })}
            >
              {title}
            </button>
          ))}
        </nav>
        <DownloadMenu session={session} about={about} />
        <ThemeButton />
      </div>
      <div class="bar question">
        <FilterBox session={session} about={about} atHand={atHand} />
        <fieldset class="levels" aria-label="This level and worse">
          {['', ...LEVELS.slice(1)].map((level) => (
            <button
              type="button"
              key={level}
              class={`level-${level}`}
              aria-pressed={level === (view.level ?? '')}
              title={level ? `${level} and worse` : 'Every level'}
              onClick={() => go({ level, entry: '' })}
            >
              {level || 'all'}
            </button>
          ))}
        </fieldset>
        <RangeMenu session={session} />
      </div>
      {limits.length > 0 && <p class="fixed">Only {limits.join(', ')}: the server shows no more.</p>}
    </header>
  );
}

const THEME_KEY = 'get-logs-theme';

/** The system's choice holds until this is pressed. */
function ThemeButton(): JSX.Element {
  const [theme, setTheme] = useState(() => withStorage((storage) => storage.getItem(THEME_KEY)));
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = theme ?? '';
  }, [theme]);
  const toggle = (): void => {
    const isDark = theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
    const next = isDark ? 'light' : 'dark';
    withStorage((storage) => storage.setItem(THEME_KEY, next));
    setTheme(next);
  };
  return (
    <button type="button" class="quiet" aria-label="Light or dark" title="Light or dark" onClick={toggle}>
      <Icon name="theme" />
    </button>
  );
}

/** A browser may forbid storage. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
