import { filtersOf } from '@get-logs/core/browsing/plain';
import type { JSX } from 'preact';
import type { About } from '../protocol';
import { CopyButton, Icon, Menu } from './controls';
import { jobLink } from './requests';
import type { Session } from './session';

export function DownloadMenu({ session, about }: { session: Session; about: About }): JSX.Element {
  const { view } = session;
  const summary = (
    <>
      <Icon name="download" />
      <span class="wide-only">Download</span>
    </>
  );
  return (
    <Menu label="Download" summary={summary}>
      {() => (
        <div class="download">
          <h3>Every match</h3>
          <div class="actions">
            {(['ndjson', 'csv'] as const).map((format) => (
              <a key={format} class="button" href={jobLink({ kind: 'download', view, format })} download>
                {format.toUpperCase()}
              </a>
            ))}
          </div>
          <h3>The same on the command line</h3>
          <code>{commandOf(session, about)}</code>
          <div class="actions">
            <CopyButton text={commandOf(session, about)}>Copy the command</CopyButton>
          </div>
        </div>
      )}
    </Menu>
  );
}

function commandOf({ address, view, clock }: Session, { command, window }: About): string {
  const [program, , ...selection] = command;
  const name = address.view === 'errors' || address.view === 'patterns' ? address.view : 'cat';
  // The view only narrows the server's own window.
  const edge = (flag: 'since' | 'until', pick: (...times: number[]) => number): string[] => {
    const fixed = window[flag];
    if (fixed === undefined) return address[flag] ? [`--${flag}`, address[flag]] : [];
    return [`--${flag}`, clock.exact(pick(fixed, view[flag] ?? fixed))];
  };
  const level = view.level ? ['-l', view.level] : [];
  const filters = filtersOf(view).flatMap((filter) => ['-W', filter]);
  return [
    program,
    name,
    ...selection,
    ...edge('since', Math.max),
    ...edge('until', Math.min),
    ...level,
    ...filters,
    ...(name === 'cat' ? ['-o', 'json'] : []),
  ]
    .map((word) => (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(' ');
}
