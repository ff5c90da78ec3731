// In a list, a row has room for few fields, so those that tell entries apart come first.

import type { PairOrder } from '../entries/outline';

const DURATION = /(?:^|\.)(?:duration|latency|elapsed|response_?time)\w*$/i;
/** By the end of a path, the first first. */
const TELLING = [
  /(?:^|[._])status(?:_?code)?$/i,
  /(?:^|[._])method$/i,
  /^(?!err(?:or)?\.)(?:.*[._])?(?:url|uri|originalUrl|path|route)$/i,
  DURATION,
  /^err(?:or)?\.(?:type|name|code)$/,
  /(?:^|\.)err(?:or)?(?:\.message)?$/,
];
/** What is the same in most entries of a program, or says little. */
const ROUTINE = [
  /^(?:pid|hostname|host|v|name|stream|ident|protocol|httpVersion|levelId|date)$/,
  /(?:^|\.)(?:\w*headers|process|os|_(?:log)?meta)\./i,
  /(?:^|\.)remote_?port$|\.(?:remote_?(?:address|ip)|host(?:name)?|proto)$/i,
  // PostgreSQL
  /^(?:session_(?:id|start)|line_num|v?t?xid|query_id|backend_type)$/,
];
/** Empty values, and lists of objects, which would fill the row. */
const ROUTINE_VALUE = /^(?:\{\}|\[\]|-|"")$|^\[\{/;
const ORDINARY_RANK = TELLING.length;
const ROUTINE_RANK = ORDINARY_RANK + 1;

/** A part of a request or an error that the headline says already is left out. A duration may stand there by chance. */
export const tellingFirst: PairOrder = (path, text, headline) => {
  if (ROUTINE.some((pattern) => pattern.test(path)) || ROUTINE_VALUE.test(text)) return ROUTINE_RANK;
  const rank = TELLING.findIndex((pattern) => pattern.test(path));
  if (rank < 0) return ORDINARY_RANK;
  return TELLING[rank] !== DURATION && says(headline, text.replace(/^"|"$/g, '')) ? undefined : rank;
};

function says(headline: string, value: string): boolean {
  return value.includes(' ') ? headline.includes(value) : headline.split(/[\s"']/, 30).includes(value);
}
