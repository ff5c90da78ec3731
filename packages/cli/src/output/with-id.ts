import { idReader, type LogQuery, type LogRecord } from '@get-logs/core/internal';
import { Failure } from '../failure';

/** Adds `id` as the last key or column of each rendered entry. */
export function withId(
  render: (record: LogRecord) => string,
  format: string,
  { request, catalog }: LogQuery,
): (record: LogRecord) => string {
  if (format !== 'json' && format !== 'csv') throw new Failure('--with-id needs -o json or -o csv.');
  if (catalog.streams.length > 0) throw new Failure('--with-id needs files; an entry of a pipe has no lasting place.');
  if (request.fields?.includes('id'))
    throw new Failure(
      '--with-id and --fields id would both be called "id". Without --fields, an entry keeps its own id inside "fields".',
    );
  const idOf = idReader();
  if (format === 'csv') return (record) => `${render(record).slice(0, -1)},${idOf(record)}\n`;
  return (record) => `${render(record).slice(0, -2)},"id":"${idOf(record)}"}\n`;
}
