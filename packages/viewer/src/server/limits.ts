// What one viewer will spend. docs/viewer.md states each of these.

/** Jobs that read the files through. A summary is one until it has counted them. */
export const MOST_SCANS = 32;
/** Jobs that stay open for what is written. */
export const MOST_STREAMS = 100;
/** Views with a regular expression that may backtrack. Each has a thread of its own. */
export const MOST_PATTERN_THREADS = 6;
export const LONGEST_URL = 8000;

/** A thread that does not answer for this long is ended, with its jobs. */
export const PATTERN_PATIENCE_MS = 5000;
export const THREAD_PATIENCE_MS = 30_000;

/** A job waits once this much of its answer has not reached the client. */
export const LARGEST_BACKLOG = 256 * 1024;
/** A client that takes nothing for this long is dropped. */
export const CLIENT_PATIENCE_MS = 60_000;
