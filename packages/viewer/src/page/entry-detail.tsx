import { type BrowsedEntry, fieldsOf, filterForField, frameKindOf, viewOfRequest } from '@get-logs/core/browsing/plain';
import type { JSX } from 'preact';
import { EVERYTHING, linkTo } from './address';
import { formatCount } from './clock';
import { CopyButton, Icon, KeepOrDrop, Marked } from './controls';
import type { Session } from './session';

const LONGEST_VALUE = 2000;

export function EntryDetail({ session, entry }: { session: Session; entry: BrowsedEntry }): JSX.Element {
  const { address, clock, go } = session;
  const { time, level, headline, details, highlights, raw, rawLength, place, file, offset } = entry;
  const request = viewOfRequest(entry);
  // What has several lines is shown above.
  const fields = fieldsOf(entry).filter(({ value, path }) => path !== ':message' && !value.trimEnd().includes('\n'));
  const showRequest = (): void => {
    const [since, until] = [request?.since, request?.until].map((edge) =>
      edge === undefined ? '' : clock.exact(edge),
    );
    go({ ...EVERYTHING, filter: request?.filters[0], since, until, entry: place });
  };
  const isNarrowed = address.filter || address.level || address.series.length > 0 || address.since || address.until;
  return (
    <aside class="detail" aria-label="The opened entry">
      <div class="bar">
        {level && <span class={`badge level-${level}`}>{level}</span>}
        <time>{time === null ? 'No time of its own' : clock.text(time)}</time>
        <button type="button" class="quiet" aria-label="Close" title="Close (Esc)" onClick={() => go({ entry: '' })}>
          <Icon name="close" />
        </button>
      </div>
      <div class="scroll">
        <h2>
          <Marked text={headline} spans={highlights?.[0]} />
        </h2>
        <div class="actions">
          <CopyButton text={raw}>Copy</CopyButton>
          <CopyButton text={linkTo({ ...EVERYTHING, entry: place })}>Copy a link</CopyButton>
          {isNarrowed && (
            <button type="button" onClick={() => go({ ...EVERYTHING, entry: place })}>
              What surrounds it
            </button>
          )}
          {request && (
            <button type="button" title={request.filters[0]} onClick={showRequest}>
              Its request
            </button>
          )}
        </div>
        {details.length > 0 && (
          <pre class="stack">
            {details.map((line, index) => (
              <div key={index} class={frameKindOf(line)}>
                <Marked text={line || ' '} spans={highlights?.[2 + index]} />
              </div>
            ))}
          </pre>
        )}
        <table class="fields">
          <tbody>
            {fields.map((field) => (
              <tr key={field.path}>
                <th scope="row">{field.name}</th>
                <td>{field.value.length > LONGEST_VALUE ? `${field.value.slice(0, LONGEST_VALUE)}…` : field.value}</td>
                <td>
                  <KeepOrDrop session={session} filter={filterForField(field)} what={`this ${field.name}`} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        <details>
          <summary>
            As stored in {file.split(/[\\/]/).at(-1)}, at byte {formatCount(offset)}
          </summary>
          <pre class="raw">{raw}</pre>
          {rawLength > raw.length && <p class="dim">This is the start of its {formatCount(rawLength)} characters.</p>}
        </details>
      </div>
    </aside>
  );
}
