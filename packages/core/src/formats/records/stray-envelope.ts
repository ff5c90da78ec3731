import { openEvident } from '../envelopes/table';
import { AT, type RecordFormat, textGrouping } from './record-format';
/** A line in an envelope that the start of its file did not show. It is read by itself. */
export const STRAY_ENVELOPE: RecordFormat = {
  name: 'stray envelope',
  grouping: textGrouping,
  read(text, reader) {
    const opened =
      text.charCodeAt(0) > 32 && !reader.isInsideLine ? openEvident(text, reader.context.envelopeTimes) : undefined;
    return opened && reader.parseInside(opened);
  },
  samples: [
    [
      `${'[2026-03-10 14:30:04] INFO up\n'.repeat(3)}<11>Mar 10 14:30:05 web sshd[42]: hi`,
      AT,
      'error',
      'hi',
      { pid: 42 },
    ],
  ],
};
