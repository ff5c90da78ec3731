// What the command line uses beyond the public API. It is bundled into the command, and is not published.

export { describeFile } from './api/file-info';
export { builtinModule } from './builtin-module';
export { type LogRecord, valueReader } from './entries/row';
export { messageOf, systemCode } from './errors';
export { expandGlob } from './files/expand-glob';
export { ANY_LEVEL, ASKED_LEVEL } from './filter/census';
export { follow } from './follow/follow';
export { textOf } from './formats/json';
export { LEVELS, type Level } from './formats/levels';
export type { Batch } from './identity/ledger';
export { checkOption } from './options/check';
export { resolveSettings } from './options/settings';
export type { OptionName } from './options/table';
export { LogQuery, type Request } from './query/log-query';
export { tail } from './query/tail';
export type { Inspection } from './summary/inspection';
export type { LevelTotals, Stats } from './summary/report';
export type { FieldSummary } from './summary/sketch';
export { escapeRegExp, nameAFew, stripColours } from './text';
export { addWall, UNIT_LENGTH } from './time/calendar';
export { parseDuration } from './time/duration';
export type { Zone } from './time/zone';
export { STANDARD_INPUT } from './timeline/catalog';
export { NO_TIMES_ADVICE } from './timeline/seek';
export type { Warning } from './warnings';
