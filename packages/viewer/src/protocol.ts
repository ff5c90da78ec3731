// What the page and the server say to each other. It is private to them, and may change in any release.
//
// Every request goes to the page's own path, and its query says what is asked. So the viewer works under any sub-path.

import type { Job, Result, Summary } from '@get-logs/core/browsing';

/** The page sends this header with each job. Another origin cannot, without a preflight that is refused. */
export const JOB_HEADER = 'x-get-logs';

/** The parts of the address that make a view, as they were typed. */
export interface Question {
  filter: string;
  since: string;
  until: string;
}

/** The answer to a Question, and what else the page must know of its server. */
export interface About {
  title: string;
  /** An IANA name, or else a fixed offset in milliseconds. */
  zone: string | number;
  /** The start of a command that reads the same selection. */
  command: string[];
  /** The selection's own filters. */
  filters: string[];
  /** The selection's own time window, which a view can only narrow. */
  window: { since?: number; until?: number };
  since?: number;
  until?: number;
  /** `at` is where in the filter the fault lies. */
  fault?: { in: keyof Question; message: string; at?: number };
}

export interface Bar {
  start: number;
  levels: Summary['buckets'][number]['levels'];
}

/** A summary with few enough bars to send often. */
export interface Counts {
  isWhole: boolean;
  total: number;
  step: number;
  bars: Bar[];
}

/** Each line of the response to a job. */
export type Answer = Exclude<Result, { kind: 'summary' | 'paused' | 'text' }> | { kind: 'counts'; counts: Counts };

export type { Job };
