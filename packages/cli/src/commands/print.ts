import type { Batch } from '@get-logs/core/internal';
import type { CursorFile } from '../cursor-file';
import type { Renderer } from '../output/renderers';
import type { Terminal } from '../output/terminal';

/** Writes batches out one at a time, and returns whether there were any. */
export async function print(
  batches: AsyncIterable<Batch>,
  renderer: Renderer,
  terminal: Terminal,
  cursorFile?: CursorFile,
  onPrinted?: (cursor: () => string) => void,
): Promise<boolean> {
  let hasPrinted = false;
  let { header } = renderer;
  for await (const { records, cursorAt } of batches) {
    await terminal.write(header, ...renderer.render(records));
    header = '';
    hasPrinted = true;
    onPrinted?.(() => cursorAt(records.length - 1));
    if (cursorFile?.isDue) cursorFile.save(cursorAt(records.length - 1));
  }
  if (header !== '') await terminal.write(header);
  return hasPrinted;
}
