import { idReader, type LogQuery, type LogRecord } from '@get-logs/core/internal';
import { FORMATS_WITH_ID, type FormatName, OUTPUT_FORMATS } from '../arguments/output-formats';
import { Failure } from '../failure';

/** Adds `id` as the last key or column of each rendered entry. */
export function withId(
  render: (record: LogRecord) => string,
  format: FormatName,
  { request, catalog }: LogQuery,
): (record: LogRecord) => string {
  const { appendId } = OUTPUT_FORMATS[format];
  if (!appendId) throw new Failure(`--with-id needs ${FORMATS_WITH_ID}.`);
  if (catalog.streams.length > 0) throw new Failure('--with-id needs files; an entry of a pipe has no lasting place.');
  if (request.fields?.includes('id'))
    throw new Failure(
      '--with-id and --fields id would both be called "id". Without --fields, an entry keeps its own id inside "fields".',
    );
  const idOf = idReader();
  return (record) => appendId(render(record), idOf(record));
}
