import { checkOption, checkOptions } from '../options/check';
import { checkDirectory, resolveLogsDir } from '../options/logs-dir';
import { resolveSettings } from '../options/settings';
import { FILES_OPTIONS, VIEWER_OPTIONS } from '../options/table';
import type { GetLogsOptions, Selection } from '../options/types';
import { LogQuery } from '../query/log-query';

/** Checks the options of `createViewer`, and gives the query for the logs that they select. No file is read. */
export function selectLogs(options: GetLogsOptions & Selection & { authorize: unknown; hide?: string | string[] }): {
  logsDir: string;
  query: LogQuery;
} {
  const checked = checkOptions('createViewer', options, VIEWER_OPTIONS);
  checkOption('authorize', checked.authorize);
  const logsDir = resolveLogsDir(checked.logsDir);
  checkDirectory(logsDir);
  const selection = Object.entries(checked).filter(([name]) => (FILES_OPTIONS as string[]).includes(name));
  const request = { ...Object.fromEntries(selection), hide: [checked.hide ?? []].flat() };
  const places = { paths: [logsDir], merges: true, widensFiles: false };
  return { logsDir, query: new LogQuery(places, resolveSettings(checked), request) };
}
