import { ACCESS_LOG } from './access-log';
import { INDENTED_RECORDS } from './indented';
import { JSON_LINES } from './json-lines';
import { GLOG, RAILS } from './patterns';
import type { RecordFormat } from './record-format';
import { STRAY_ENVELOPE } from './stray-envelope';
import { LOGFMT, PLAIN_TEXT, PREFIXED_TEXT, STAMPED_TEXT, TEXT_THEN_RECORD } from './text';
/** The first that reads a line wins, after the program's usual format. */
export const RECORD_FORMATS: RecordFormat[] = [
  JSON_LINES,
  INDENTED_RECORDS,
  STRAY_ENVELOPE,
  ACCESS_LOG,
  GLOG,
  RAILS,
  LOGFMT,
  STAMPED_TEXT,
  TEXT_THEN_RECORD,
  PREFIXED_TEXT,
  PLAIN_TEXT,
];
