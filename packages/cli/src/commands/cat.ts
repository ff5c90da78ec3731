import type { Arguments } from '../arguments/parse';
import { createQuery } from '../arguments/request';
import { openCursorFile } from '../cursor-file';
import { EXIT, Failure } from '../failure';
import { handlesSignals, onInterruption } from '../interruption';
import { explainUnseen, hintAtPipe, requireFiles } from '../output/explain';
import { createRenderer } from '../output/renderers';
import type { Terminal } from '../output/terminal';
import { print } from './print';

/** Also `grep`, which is `cat --grep`. */
export async function cat(args: Arguments, terminal: Terminal): Promise<number> {
  if (!handlesSignals(args)) return printEntries(args, terminal);
  const stop = new AbortController();
  onInterruption(args, () => stop.abort());
  return printEntries(args, terminal, stop.signal).catch((error) => {
    if (!stop.signal.aborted || error.name !== 'AbortError') throw error;
    return EXIT.trouble;
  });
}

async function printEntries(args: Arguments, terminal: Terminal, signal?: AbortSignal): Promise<number> {
  const cursorFile = openCursorFile(args.text('cursor-file'));
  if (cursorFile && args.isOn('reverse')) throw new Failure('--cursor-file reads forward; leave out --reverse.');
  const flags = [...args.values.keys()];
  const isNarrowed = args.command === 'grep' || flags.some(({ narrows }) => narrows);
  const query = createQuery(args, terminal.onWarning, {
    after: cursorFile?.cursor,
    holdsLastLine: cursorFile !== undefined,
    // A blank line is no entry, but a plain copy of the files has it.
    keepsBlankLines: terminal.format === 'raw' && !isNarrowed,
    onProgress: terminal.onProgress,
    signal,
  });
  if (cursorFile && query.catalog.streams.length > 0)
    throw new Failure('--cursor-file needs files; a pipe cannot be resumed.');
  requireFiles(query, terminal);

  const { writeBytes } = terminal;
  const isAltered = flags.some(({ name, altersCopy }) => altersCopy && args.isOn(name));
  const isCopy = query.request.keepsBlankLines && !cursorFile && !query.context && !isAltered;
  let hasMatches = false;
  if (args.isOn('count')) {
    const count = await query.count();
    await terminal.write(`${count}\n`);
    hasMatches = count > 0;
  } else if (isCopy && writeBytes && query.filter.passesAll && query.request.after === undefined) {
    for await (const piece of query.text()) {
      if (typeof piece === 'string') await terminal.write(piece);
      else writeBytes(piece);
      hasMatches = true;
    }
  } else {
    hasMatches = await print(query.entries(), createRenderer(args, terminal, query), terminal, cursorFile);
  }
  cursorFile?.save(query.cursor());
  // With a cursor, only the newest entries were looked at, and a quiet run should stay quiet.
  if (query.request.after === undefined) explainUnseen(query, terminal, !hasMatches);
  if (hasMatches || query.request.grep === undefined) return EXIT.success;
  if (args.operands.length <= 1) hintAtPipe(query, terminal);
  return EXIT.nothingFound;
}
