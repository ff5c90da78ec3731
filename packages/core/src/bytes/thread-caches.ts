// What the threads of one front end learn of its files, and keep for each other. Other threads keep nothing.

import { SharedCache } from './shared-cache';

const MEMORY_FOR_ACCESS_POINTS = 32 * 1024 * 1024;
const MEMORY_FOR_COUNTS = 8 * 1024 * 1024;

/** Can be sent to a thread. The system provides its pages only as they are written. */
export interface CacheMemory {
  accessPoints: SharedArrayBuffer;
  counts: SharedArrayBuffer;
}

export const threadCaches: { accessPoints?: SharedCache; counts?: SharedCache } = {};

export function createCacheMemory(): CacheMemory {
  return {
    accessPoints: new SharedArrayBuffer(MEMORY_FOR_ACCESS_POINTS),
    counts: new SharedArrayBuffer(MEMORY_FOR_COUNTS),
  };
}

/** For all that this thread reads from now on. */
export function useCacheMemory(memory: CacheMemory | undefined): void {
  threadCaches.accessPoints = memory && new SharedCache(memory.accessPoints);
  threadCaches.counts = memory && new SharedCache(memory.counts);
}
