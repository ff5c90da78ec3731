import type { LogFile } from '../files/log-file';
import { resolveSettings, type SettingOptions } from '../options/settings';
import { LogQuery, type Request } from '../query/log-query';
import { resolveWindow, type Window } from '../time/window';
import { type Places, STANDARD_INPUT, stampOf } from '../timeline/catalog';
import { ignoreWarnings, type Warn } from '../warnings';

/** What is browsed. It is the same for all jobs, no job can widen it, and it is plain data. */
export interface Source {
  places: Places;
  settings: SettingOptions;
  /** The selection, how it is read, and any `grep`. A view takes the place of the other filters. */
  request: Request;
  /** Fixed at the start, since an age such as `2h` would move. */
  window: Window;
}

/** `spool` is a file that takes the place of standard input. */
export function sourceOf(query: LogQuery, spool?: string): Source {
  const { level, where, filter, duration, since, until, signal, onProgress, ...request } = query.request;
  const paths = query.places.paths.map((path) => (path === STANDARD_INPUT ? (spool ?? path) : path));
  const source = {
    places: { ...query.places, paths },
    settings: query.settings.options,
    request,
    window: query.window,
  };
  // Directories alone need not be listed for this.
  const mayNameFiles = !spool && query.catalog.directories.length < paths.length;
  const hiddenFiles = mayNameFiles && query.groups.some(({ isNamed }) => isNamed) ? olderSiblings(source) : undefined;
  return { ...source, places: { ...source.places, hiddenFiles, widensFiles: hiddenFiles !== undefined } };
}

/** The query's window as it would be if it were asked now, since an age such as `2h` moves. */
export function windowNow({ request, settings }: LogQuery): Window {
  return resolveWindow(request, settings.zone, settings.now());
}

export function querySource({ places, settings, request, window }: Source, more: Request, onWarning: Warn): LogQuery {
  const dateOf = (time: number): Date | undefined => (Number.isFinite(time) ? new Date(time) : undefined);
  const bounds = { since: dateOf(window.since), until: dateOf(window.until) };
  return new LogQuery(places, resolveSettings({ ...settings, onWarning }), { ...request, ...bounds, ...more });
}

/** As in `tail -f`, a file that is the newest of its series stands for the series from there on. Undefined if one is not. */
function olderSiblings(source: Source): string[] | undefined {
  const widened = { ...source, places: { ...source.places, widensFiles: true } };
  const { groups, catalog } = querySource(widened, {}, ignoreWarnings);
  const files = groups.flatMap(({ members }) => members.map(({ file }) => file));
  const named = files.filter((file) => !catalog.isOnlySibling(file));
  const siblings = files.filter((file) => catalog.isOnlySibling(file));
  const isOlder = (sibling: LogFile): boolean =>
    named.some(
      (file) => file.series === sibling.series && (!file.head || files.indexOf(file) > files.indexOf(sibling)),
    );
  if (!siblings.every(isOlder)) return undefined;
  return siblings.map(stampOf).filter((stamp) => !named.some((file) => stampOf(file) === stamp));
}
