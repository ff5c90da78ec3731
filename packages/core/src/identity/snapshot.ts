// A listing in which every file's content can be found again, whatever rotation does next.

import type { Directory, ListingSteps } from '../files/directory';
import { isUnchanged, type LogFile } from '../files/log-file';
import { isLiveName } from '../files/names';
import { tryContent } from './log-source';

/** Dated files are seldom renamed, and only the newest are emptied or written to. */
const NEWEST_DATED = 8;
/** File systems round their times, so a file that changed this recently may change again without showing it. */
const RECENT_MS = 2000;

/** `known` holds the files of an earlier snapshot, by path. Those that are unchanged stay the same objects. */
export function takeSnapshot(directory: Directory, steps: ListingSteps = {}, known?: Map<string, LogFile>): LogFile[] {
  return directory.list({
    ...steps,
    examine(files) {
      for (const [index, file] of known ? files.entries() : []) {
        const earlier = known?.get(file.path);
        const mayHideChange = isLiveName(file.name) && Date.now() - file.ctimeMs < RECENT_MS;
        if (earlier?.series === file.series && isUnchanged(earlier, file) && !mayHideChange) files[index] = earlier;
      }
      return filesAtRisk(files).every(pin);
    },
  });
}

/**
 * An archive keeps its inode, but a plain file may be compressed or copied under another name before its turn comes.
 * Live files come first: if one has just been emptied, its copy is then seen whole.
 */
function filesAtRisk(files: LogFile[]): LogFile[] {
  const plain = files.filter(({ name, compressed }) => name.stem === name.text && compressed === undefined);
  const dated = plain.filter(({ name }) => name.readings.length > 0).sort((a, b) => b.mtimeMs - a.mtimeMs);
  const undated = plain.filter(({ name }) => name.readings.length === 0);
  return [
    ...undated.filter(({ name }) => isLiveName(name)),
    ...undated.filter(({ name }) => !isLiveName(name)),
    ...dated.slice(0, NEWEST_DATED),
  ];
}

/** Takes a file's fingerprint where it was listed. False if it is no longer there. */
export function pin(file: LogFile): boolean {
  const { relist, size } = file;
  let isThere = true;
  file.relist = undefined;
  tryContent(
    file,
    () => {},
    () => {
      isThere = false;
    },
  );
  file.relist = relist;
  return isThere && (file.size >= size || !file.head);
}
