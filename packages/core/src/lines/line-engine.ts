import { openContent } from '../bytes/content';
import { type ByteSource, STARVED } from '../bytes/source';
import { GetLogsError } from '../errors';
import type { LineOptions } from '../options/types';
import type { Warn } from '../warnings';
import { DEFAULT_CHUNK_SIZE } from './blocks';
import { type LineBlocks, readBackward, readForward } from './directions';
import { AUTO, canonicalEncoding } from './encoding';
import { DEFAULT_MAX_LINE_LENGTH, Layout, type LineSettings, sniffLayout } from './layout';
import { LineQueue } from './line-queue';

export interface ReadSettings {
  lines: LineSettings;
  backward: boolean;
  keepEmptyLines: boolean;
  chunkSize: number;
}

export function resolveLineSettings(options: LineOptions): LineSettings {
  if (options.eol !== undefined && options.separator !== undefined) {
    throw new GetLogsError('INVALID_OPTION', 'Give either `eol` or `separator`, but not both.');
  }
  return {
    eol: options.eol ?? 'auto',
    separator: options.separator,
    encoding: canonicalEncoding(options.encoding ?? AUTO),
    maxLineLength: options.maxLineLength ?? DEFAULT_MAX_LINE_LENGTH,
  };
}

export function resolveReadSettings(
  options: LineOptions & { backward?: boolean },
  keepEmptyLines: boolean,
): ReadSettings {
  return {
    lines: resolveLineSettings(options),
    backward: options.backward ?? false,
    keepEmptyLines: options.keepEmptyLines ?? keepEmptyLines,
    chunkSize: options.chunkSize ?? DEFAULT_CHUNK_SIZE,
  };
}

export function notSeekable(file: string, what: string): GetLogsError {
  const message = `Cannot ${what} ${file}: it is a pipe or stream, which can only be read forward, once. Save it to a file first.`;
  return new GetLogsError('NOT_SEEKABLE', message, { file });
}

/** One pass over stored bytes, from compression to lines. Closing it leaves the stored source open. */
export class LineEngine<Line> {
  readonly queue: LineQueue<Line>;
  /** Known once the first bytes have been seen. */
  compressed: boolean | undefined;
  /** Whether to starve between slices of unpacking, so that the caller can pause. */
  unpacksInSlices = false;
  #content: ByteSource | undefined;

  /** `from` is a line boundary to start at, in either direction. */
  constructor(stored: ByteSource, file: string, settings: ReadSettings, warn: Warn, from?: number) {
    const { backward, keepEmptyLines, lines } = settings;
    if (backward && !stored.seekable) throw notSeekable(file, 'read backward in');
    const blocks = this.#read(stored, file, settings, warn, from);
    this.queue = new LineQueue(blocks, { file, backward, keepEmptyLines, maxLineLength: lines.maxLineLength });
  }

  close(): void {
    this.#content?.close();
  }

  *#read(stored: ByteSource, file: string, settings: ReadSettings, warn: Warn, from?: number): LineBlocks {
    const { backward, chunkSize } = settings;
    const borrowed: ByteSource = {
      seekable: stored.seekable,
      read: (target, position) => stored.read(target, position),
      size: () => stored.size(),
      approach: (position) => stored.approach?.(position) ?? true,
      close: () => {},
    };
    const { source, compressed } = yield* openContent(borrowed, file, warn, backward);
    this.#content = source;
    this.compressed = compressed;
    const layout = new Layout(yield* sniffLayout(source, settings.lines, file), file, warn);
    const isFar = (position: number): boolean => this.unpacksInSlices && !source.approach(position);
    const sliced: ByteSource = {
      ...borrowed,
      read: (target, position) => (isFar(position) ? STARVED : source.read(target, position)),
      size: () => (isFar(Infinity) ? STARVED : source.size()),
    };
    if (backward) yield* readBackward(sliced, layout, { start: 0, end: from ?? Infinity, chunkSize });
    else yield* readForward(sliced, layout, { start: from ?? 0, end: Infinity, chunkSize });
  }
}

/** Closes the files of readers that were dropped without being closed. */
export const abandonedReaders = new FinalizationRegistry<{ close(): void }>((resource) => resource.close());
