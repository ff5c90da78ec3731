import { fstatSync, type Stats } from 'node:fs';

/** Undefined where the system cannot tell, as for some handles on Windows. Such a stream may still be read or written. */
export function statStandardStream(fd: number): Stats | undefined {
  try {
    return fstatSync(fd);
  } catch {
    return undefined;
  }
}
