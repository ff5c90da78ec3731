import type { Warn } from '../../warnings';
import type { FileContext } from '../file-context';

/** A sample of one layer's lines. */
export interface Sample {
  lines: string[];
  laterLines(): string[];
  /** It warns of nothing, since reading will. */
  context: FileContext;
  warn: Warn;
}
