import { cellOf, csvRow, ENTRY_COLUMNS, plainEntryOf, wellFormedJson } from '../entries/plain-entry';
import type { LogRecord } from '../entries/row';
import type { JobContext } from './job-context';
import type { JobOf } from './jobs';

const PIECE_LENGTH = 64 * 1024;

/** Every match, as `cat -o json` or `cat -o csv` prints it, and no faster than the front end takes it. */
export async function download(context: JobContext, { format }: JobOf<'download'>): Promise<void> {
  const query = context.query({ onProgress: undefined });
  const lineOf = (record: LogRecord): string => {
    const entry = plainEntryOf(query.hidden?.inRecord(record) ?? record, (time) => new Date(time).toISOString());
    return format === 'csv' ? csvRow(Object.values(entry).map(cellOf)) : `${wellFormedJson(entry)}\n`;
  };
  let text = format === 'csv' ? csvRow(ENTRY_COLUMNS) : '';
  for await (const { records } of query.entries()) {
    for (const record of records) {
      text += lineOf(record);
      if (text.length < PIECE_LENGTH) continue;
      context.send({ kind: 'text', text });
      text = '';
      await context.waitForRoom();
    }
  }
  context.send({ kind: 'text', text });
}
