import type { IncomingMessage, ServerResponse } from 'node:http';
import type { GetLogsOptions, Selection } from '@get-logs/core';
import { selectLogs } from '@get-logs/core/browsing';
import { createHandler, type Gate } from './handler';

export interface ViewerOptions<Request extends IncomingMessage = IncomingMessage> extends GetLogsOptions, Selection {
  /** Asked on every request. Only `true` lets it in. */
  authorize(request: Request): boolean | Promise<boolean>;
  /** The paths of fields that are never sent. A path hides all below it, and may hold `*`. */
  hide?: string | string[];
}

/** A handler for `node:http`, Express, or anything else that gives Node's own request and response. */
export interface Viewer<Request extends IncomingMessage = IncomingMessage> {
  (request: Request, response: ServerResponse): void;
  /** Ends its threads and streams. */
  close(): Promise<void>;
}

/** A read-only web page on a directory of logs. */
export function createViewer<Request extends IncomingMessage = IncomingMessage>(
  options: ViewerOptions<Request>,
): Viewer<Request> {
  const { logsDir, query } = selectLogs(options);
  const { authorize, onWarning } = options;
  const gate: Gate = async (request) =>
    (await authorize(request as Request)) === true
      ? undefined
      : { status: 403, message: 'You may not see these logs.' };
  const selected = { query, title: logsDir, command: commandFor(logsDir, options), filters: [], onWarning };
  return createHandler(selected, gate);
}

/** The options whose flags are not simply their names with dashes. */
const FLAG_NAMES: Record<string, string> = { nameFormat: 'name', timeZone: 'tz', logTimeZone: 'log-tz' };

/** The page adds the time window. */
const NO_FLAGS = ['logsDir', 'since', 'until', 'duration'];

function commandFor(logsDir: string, options: object): string[] {
  const flags = Object.entries(options)
    .filter(([name]) => !NO_FLAGS.includes(name))
    .flatMap(([name, given]) =>
      [given].flat().flatMap((value: unknown) => {
        const flag = FLAG_NAMES[name] ?? name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
        if (value === undefined || value === Infinity || typeof value === 'function') return [];
        if (typeof value === 'boolean') return `--${value ? '' : 'no-'}${flag}`;
        return [
          `--${flag}`,
          value instanceof Date ? value.toISOString() : value instanceof RegExp ? value.source : String(value),
        ];
      }),
    );
  return ['get-logs', 'cat', logsDir, ...flags];
}
