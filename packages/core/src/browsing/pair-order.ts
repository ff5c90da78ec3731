// In a list, a row has room for few fields, so those that tell entries apart come first.

import type { PairOrder } from '../entries/outline';

/** By the end of a path, the first first. */
const TELLING = [
  /(?:^|[._])status(?:_?code)?$/i,
  /(?:^|[._])method$/i,
  /(?:^|[._])(?:url|originalUrl|path|route)$/i,
  /(?:^|\.)(?:duration|latency|elapsed|response_?time)\w*$/i,
  /^(?:err|error)\.(?:type|name|code|message)$/,
];
/** What is the same in most entries of a program, or says little. */
const ROUTINE =
  /^(?:pid|hostname|host|v|name|stream|ident|protocol|httpVersion)$|(?:^|\.)(?:headers|process|os)\.|\.(?:remote(?:Port|Address)|host(?:name)?)$/;
const ORDINARY_RANK = TELLING.length;
const ROUTINE_RANK = ORDINARY_RANK + 1;

/** A part of a request that the headline says already is left out. */
export const tellingFirst: PairOrder = (path, text, headline) => {
  if (ROUTINE.test(path) || text === '{}' || text === '-') return ROUTINE_RANK;
  const rank = TELLING.findIndex((pattern) => pattern.test(path));
  if (rank < 0) return ORDINARY_RANK;
  const isSaid =
    headline === text.replace(/^"|"$/g, '') || headline.split(/[\s"]/, 30).includes(text.replace(/^"|"$/g, ''));
  return isSaid ? undefined : rank;
};
