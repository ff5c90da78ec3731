// The files that a selection does not read, and why.

import { accessSync, constants, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { systemCode } from '../errors';
import type { Directory } from '../files/directory';
import { createLogFile, type LogFile, statusAt } from '../files/log-file';
import { isExcluded } from '../files/name-format';
import { type Name, parseNames } from '../files/names';
import { compareText } from '../text';
import { type Catalog, STANDARD_INPUT } from '../timeline/catalog';
import type { FileGroup } from '../timeline/file-groups';
import { probe } from '../timeline/probe';
import type { Reading } from '../timeline/reading';
import { isRotatorRecord, mayBeRotatorRecord } from '../timeline/rotator-records';
import { ignoreWarnings } from '../warnings';

export interface LeftOut {
  file: string;
  reason: string;
}

interface Selected {
  /** As the user gave them. */
  paths: string[];
  catalog: Catalog;
  groups: FileGroup[];
  /** Those of the groups' files that are read. */
  files: LogFile[];
  reading: Reading;
}

const EXCLUDED = 'excluded by name';
const BINARY = 'binary data';
const UNREADABLE = 'unreadable';

export function findLeftOut({ paths, catalog, groups, files, reading }: Selected): LeftOut[] {
  // Undefined for what is read.
  const reasons = new Map<string, string | undefined>();
  const note = (path: string, why: () => string | undefined): void => {
    if (!reasons.has(path)) reasons.set(path, why());
  };
  const read = new Set(files);
  for (const file of files)
    note(file.path, () => (reading.probes.get(file) === null ? (whyUnreadable(file.path) ?? UNREADABLE) : undefined));
  for (const group of groups)
    for (const file of group.files) if (!read.has(file)) note(file.path, () => whyNotInTimeline(file, group));
  for (const { path } of catalog.leftOut) note(path, () => 'older than the files within the limit');
  for (const path of catalog.excludedPaths) note(path, () => EXCLUDED);
  for (const { path } of [...catalog.directories, ...catalog.streams]) note(path, () => undefined);
  const inodes = new Set(groups.flatMap((group) => group.files).map(({ dev, ino }) => `${dev} ${ino}`));
  for (const directory of catalog.directories) {
    const texts = directory.walk();
    const selected = new Set(directory.select(texts).map(({ text }) => text));
    for (const name of parseNames(texts, directory.rules.findDate)) {
      const path = join(directory.path, name.text);
      note(
        path,
        () => whyUnreadable(path) ?? whyNotListed(path, name, selected.has(name.text), directory, inodes, reading),
      );
    }
  }
  for (const path of paths.filter((given) => given !== STANDARD_INPUT).map((given) => resolve(given)))
    note(path, () => whyUnreadable(path) ?? 'the file that the output goes to');
  return [...reasons]
    .flatMap(([file, reason]) => (reason === undefined ? [] : { file, reason }))
    .sort((a, b) => compareText(a.file, b.file));
}

function whyUnreadable(path: string): string | undefined {
  try {
    accessSync(path, constants.R_OK);
    return undefined;
  } catch (error) {
    return `${UNREADABLE} (${systemCode(error)})`;
  }
}

/** Opens nothing that the selection has not opened. */
function whyNotInTimeline(file: LogFile, group: FileGroup): string {
  const probed = group.reading.probes.get(file);
  if (probed === null) return UNREADABLE;
  if (probed?.isBinary) return BINARY;
  return group.isDuplicate(file) ? 'a copy or twin of another file' : 'outside the time window';
}

function whyNotListed(
  path: string,
  name: Name,
  isSelected: boolean,
  { rules }: Directory,
  inodes: Set<string>,
  reading: Reading,
): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return UNREADABLE;
  if (stats.isDirectory()) return 'a subfolder, and reading is not recursive';
  if (!stats.isFile()) return 'not a regular file';
  if (isExcluded(name, rules.excluded)) return EXCLUDED;
  if (!isSelected && rules.formats.length > 0) return 'outside the names asked for';
  const file = createLogFile(path, name, statusAt(path, stats));
  if (inodes.has(`${file.dev} ${file.ino}`)) return 'a link to a file that is read';
  const probed = isSelected || mayBeRotatorRecord(file) ? probe(file, { ...reading, warn: ignoreWarnings }) : undefined;
  if (probed && isRotatorRecord(file)) return "a rotator's side file";
  if (!isSelected) return 'hidden, or named like a side file or another kind of file';
  if (!probed) return UNREADABLE;
  if (probed.isBinary) return BINARY;
  return stats.size === 0 ? 'empty' : 'not named like a log, and without times';
}
