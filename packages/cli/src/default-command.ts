import { builtinModule, STANDARD_INPUT, statStandardStream } from '@get-logs/core/internal';
import { type Arguments, parseArguments } from './arguments/parse';
import { createQuery } from './arguments/request';
import { withSettings } from './arguments/settings';

/** What `get-logs` alone does: print a pipe, browse the logs that are at hand, or else nothing. */
export function defaultWords(): string[] {
  const input = statStandardStream(0);
  const { isatty } = builtinModule('node:tty');
  if (input?.isFIFO() || input?.isFile()) return ['cat', STANDARD_INPUT];
  if (!isatty(0) || !isatty(1) || process.env.TERM === 'dumb') return [];
  const args = withSettings(parseArguments(['browse']) as Arguments);
  try {
    return createQuery(args, () => {}).groups.length > 0 ? ['browse'] : [];
  } catch {
    // The command meets the same fault, and says which setting caused it.
    return ['browse'];
  }
}
