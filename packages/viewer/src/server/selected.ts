import type { Warning } from '@get-logs/core';
import type { LogQuery } from '@get-logs/core/internal';

/** What a viewer shows. No request can widen it. */
export interface Selected {
  query: LogQuery;
  title: string;
  /** The words of a `cat` that reads the same selection, but for its time window. */
  command: string[];
  /** Expressions that every entry must meet. */
  filters: string[];
  onWarning: ((warning: Warning) => void) | undefined;
}
