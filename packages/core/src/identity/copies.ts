import { blocking, readRange } from '../bytes/source';
import { headsAgree, LEAST_PROOF, type LogFile } from '../files/log-file';
import { LogSource, withContent } from './log-source';
import { addTo, isLiveName } from '../files/names';
import { ignoreWarnings } from '../warnings';
import { hasTimes, knownProbe } from '../timeline/probe';
import type { Reading } from '../timeline/reading';

const COMPARE_CHUNK = 256 * 1024;

/** `x` and `x.gz` hold the same lines while one is being made from the other, and different ones after a restart. */
export function dropTwins(files: LogFile[]): LogFile[] {
  const byStem = new Map<string, LogFile[]>();
  for (const file of files) addTo(byStem, file.name.stem, file);
  if (byStem.size === files.length) return files;
  const dropped = new Set<LogFile>();
  for (const group of byStem.values()) {
    const [plainest, ...others] = group.sort((a, b) => a.name.text.length - b.name.text.length);
    for (const other of others) {
      const redundant = shorterTwin(plainest, other);
      if (redundant) dropped.add(redundant);
    }
  }
  return files.filter((file) => !dropped.has(file));
}

/**
 * copytruncate and log4js first copy the live file, and then empty or delete it. Two short files without times can be
 * alike by chance, so those are both kept.
 */
export function dropCopiesOfLiveFile(files: LogFile[], reading: Reading): LogFile[] {
  const live = files.find(({ name }) => isLiveName(name));
  const head = live?.head;
  if (!live || !head) return files;
  const isTimed = hasTimes(knownProbe(live, reading));
  const mayBeCopy = (file: LogFile): boolean =>
    file !== live && file.head !== undefined && headsAgree(file.head, head) && (isTimed || file.size >= LEAST_PROOF);
  return files.filter((file) => !(mayBeCopy(file) && shorterTwin(live, file) === file));
}

/** The file whose content is the start of the other's; the second if they are equal. */
function shorterTwin(first: LogFile, second: LogFile): LogFile | undefined {
  const other = new LogSource(second, ignoreWarnings);
  try {
    return withContent(first, ignoreWarnings, (source) => {
      if (!source.open() || !other.open() || !first.head) return undefined;
      if (second.head && !headsAgree(first.head, second.head)) return undefined;
      for (let start = 0; ; start += COMPARE_CHUNK) {
        const [a, b] = [source, other].map((content) => blocking(readRange(content, start, start + COMPARE_CHUNK)));
        const shared = Math.min(a.length, b.length);
        if (a.compare(b, 0, shared, 0, shared) !== 0) return undefined;
        if (shared < COMPARE_CHUNK) return a.length < b.length ? first : second;
      }
    });
  } catch {
    // Whichever cannot be read is reported when its turn comes.
    return undefined;
  } finally {
    other.close();
  }
}
