// The part of the browsing layer that needs nothing of Node's, so that a web page can use it too.

export { frameKindOf } from '../entries/cause';
export type { Span } from '../filter/match-spans';
export { type Occurrences, spreadOver } from '../summary/patterns/occurrences';
export { completionsOf } from './completions';
export type { BrowsedEntry } from './entries';
export { fieldsOf, filterForField } from './fields';
export { type Side, type Target, textLengthOf } from './jobs';
export { entryKeyOf } from './places';
export { viewOfRequest } from './request';
export { filterForPattern, filterForValue, filtersOf, type View } from './view';
