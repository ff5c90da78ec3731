import { builtinModule } from '@get-logs/core/internal';

/** A shorter run cannot gather much garbage, and need not load node:v8. */
const AFTER_MS = 150;

/**
 * V8 lets its heap grow to four times what is in use before it collects. Long entries, and those that wait in a wide
 * merge, outlive the young generation, so their garbage would fill all of that.
 */
export function limitHeapGrowth(): void {
  if ('bun' in process.versions || 'deno' in process.versions) return;
  setTimeout(() => builtinModule('node:v8').setFlagsFromString('--heap-growing-percent=20'), AFTER_MS).unref();
}
