// The other entries of the request that an entry belongs to.

import type { BrowsedEntry } from './entries';
import { type Field, fieldsOf, filterForField } from './fields';
import { type View, WHOLE_VIEW } from './view';

/** The likeliest first. */
const ID_PATHS = [
  /(?:^|\.)(?:req|request)[._-]?id$/i,
  /(?:^|\.)x-request-id$/i,
  /(?:^|\.)(?:trace|correlation|transaction)[._-]?id$/i,
  /(?:^|\.)(?:job|task|span)[._-]?id$/i,
];
/** Ids that count from 1 come again after a restart, so only entries this near belong together. */
const LONGEST_REQUEST_MS = 10 * 60_000;

/** Undefined if the entry has no field that looks like a request's id. */
export function viewOfRequest(entry: BrowsedEntry): View | undefined {
  const fields = fieldsOf(entry).filter(({ value }) => !['', '-', 'null'].includes(value));
  const id = ID_PATHS.map((pattern) => fields.find(({ path }) => pattern.test(path))).find(Boolean) as
    | Field
    | undefined;
  if (!id) return undefined;
  const { placeTime, hasTimes } = entry;
  const window = hasTimes && { since: placeTime - LONGEST_REQUEST_MS, until: placeTime + LONGEST_REQUEST_MS + 1 };
  return { ...WHOLE_VIEW, filters: [filterForField(id)], ignoresGrep: true, ...window };
}
