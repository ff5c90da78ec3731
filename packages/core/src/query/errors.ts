import { CauseCounter, MOST_CAUSES } from '../summary/causes/cause-counter';
import type { CauseReport } from '../summary/causes/report';
import type { LogQuery, Request } from './log-query';
import { Repeats } from './repeats';

/** What to add to a request so that it asks only for errors, whatever else it asks. */
export function onlyErrors({ level, filter = [] }: Request): Request {
  return level === undefined ? { level: 'error' } : { filter: [...[filter].flat(), 'level>=error'] };
}

/** The query must merge its files, and ask `onlyErrors`. `onStart` gets a way to ask for the result so far. */
export async function countCauses(query: LogQuery, onStart?: (soFar: () => CauseReport) => void): Promise<CauseReport> {
  const { newSince, request, reading, directory } = query;
  await query.list();
  const counter = new CauseCounter(query.hidden);
  const repeats = new Repeats();
  const { hasManySeries } = query;
  onStart?.(() => counter.report(newSince, request.top));
  for await (const records of query.scan(undefined).entries(false, undefined))
    for (const record of records) counter.add(record, hasManySeries && repeats.has(record));
  counter.finish();
  query.hasReadAll = true;

  const report = counter.report(newSince, request.top);
  if (report.ungrouped > 0) {
    const message = `The errors have more than ${MOST_CAUSES} causes, so ${report.ungrouped} with later ones are in no group. A narrower selection shows them.`;
    reading.warn({ code: 'LIMIT_EXCEEDED', message, file: directory });
  }
  query.warnOfUntimed(report.all);
  return report;
}
