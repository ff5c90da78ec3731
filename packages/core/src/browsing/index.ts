// What a front end may ask of a set of logs, as plain data. It is bundled into each front end, and is not published.

export { assetPath } from '../assets';
export { type CacheMemory, createCacheMemory, useCacheMemory } from '../bytes/thread-caches';
export { patternsThatMayBacktrack } from './backtracking';
export { completionsOf } from './completions';
export type { BrowsedEntry } from './entries';
export { type Field, fieldsOf, filterForField } from './fields';
export { JobContext } from './job-context';
export { checkJob, type Job, opposite, type Result, type Side, type Target, textLengthOf } from './jobs';
export { perform } from './perform';
export { viewOfRequest } from './request';
export { selectLogs } from './selection';
export { type Source, sourceOf, windowNow } from './source';
export type { Summary } from './summary';
export { filterForPattern, filterForValue, filtersOf, type View, WHOLE_VIEW } from './view';
export { BrowsingWorkers, serveJobs } from './workers';
