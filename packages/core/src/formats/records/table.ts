import { ACCESS_LOGS } from './access-log';
import { CSV, POSTGRES_CSV } from './csv';
import { INDENTED_RECORDS } from './indented';
import { JSON_LINES } from './json-lines';
import { LOAD_BALANCERS } from './load-balancers';
import { GLOG, RAILS } from './pattern-format';
import type { RecordFormat } from './record-format';
import { STRAY_ENVELOPE } from './stray-envelope';
import { LOGFMT, PLAIN_TEXT, PREFIXED_TEXT, STAMPED_TEXT, TEXT_THEN_RECORD } from './text';
import { W3C } from './w3c';
/** The first that reads a line wins, after the program's usual format. */
export const RECORD_FORMATS: RecordFormat[] = [
  JSON_LINES,
  W3C,
  CSV,
  POSTGRES_CSV,
  INDENTED_RECORDS,
  STRAY_ENVELOPE,
  ...ACCESS_LOGS,
  ...LOAD_BALANCERS,
  GLOG,
  RAILS,
  LOGFMT,
  STAMPED_TEXT,
  TEXT_THEN_RECORD,
  PREFIXED_TEXT,
  PLAIN_TEXT,
];
