import { isUtf8 } from 'node:buffer';
import type { Peekable, Waiting } from '../bytes/source';
import type { Warn } from '../warnings';
import { AUTO, createDecoder, type Decode, guessUtf16, isUtf16, RAW_BYTES, readByteOrderMark } from './encoding';
import { createTerminator, type Eol, type Terminator } from './terminator';
import { unitView } from './views';

export const DEFAULT_MAX_LINE_LENGTH = 16 * 1024 * 1024;
const ENCODING_SAMPLE = 4000;
/** A file with CR but no LF in this many bytes is taken to end its lines with CR. */
const EOL_SAMPLE = 1024 * 1024;

export interface LineSettings {
  eol: Eol;
  separator?: string | RegExp;
  encoding: string;
  maxLineLength: number;
}

/** The settings once the content has had its say. It is plain data, so that it can be sent to a worker. */
export interface LayoutSpec extends LineSettings {
  /** The offset of the first line, after any byte-order mark. */
  start: number;
}

/** How the bytes of one file become lines. */
export class Layout {
  readonly spec: LayoutSpec;
  /** Bytes in the smallest character. */
  readonly unit: 1 | 2;
  /** Whether every line ends at a 0x0a byte, and every 0x0a byte ends a line. */
  readonly endsAtLfByte: boolean;
  /** Whether the text is UTF-8 as well, which is what the fast paths need. */
  readonly isPlain: boolean;
  readonly skipsPadding: boolean;
  readonly decode: Decode;
  #terminator: Terminator | undefined;

  constructor(spec: LayoutSpec, file: string, warn: Warn) {
    const { encoding, eol, separator } = spec;
    this.spec = spec;
    this.unit = isUtf16(encoding) ? 2 : 1;
    this.endsAtLfByte = this.unit === 1 && separator === undefined && (eol === 'auto' || eol === 'lf');
    this.isPlain = this.endsAtLfByte && (encoding === AUTO || encoding === 'utf-8');
    this.skipsPadding = encoding !== RAW_BYTES && !separatesWithNul(separator);
    this.decode = createDecoder(encoding, () => {
      const message =
        encoding === AUTO
          ? `${file} has bytes that are not UTF-8; they were read as windows-1252. Set \`encoding\` if that is wrong.`
          : `${file} has bytes that are not valid ${encoding}; they were read as U+FFFD. Check \`encoding\`.`;
      warn({ code: 'ENCODING_FALLBACK', message, file });
    });
  }

  get terminator(): Terminator {
    this.#terminator ??= createTerminator(this.spec, this.spec.encoding);
    return this.#terminator;
  }

  /** The index of the first byte from `start` that is not NUL padding. */
  skipPadding(bytes: Buffer, start: number, end: number): number {
    if (bytes[start] !== 0 || !this.skipsPadding) return start;
    const index = skipZeros(bytes, start, end);
    return index - ((index - start) % this.unit);
  }
}

const ZEROS = Buffer.alloc(4096);

export function skipZeros(bytes: Buffer, start: number, end: number): number {
  let index = start;
  while (index + ZEROS.length <= end && ZEROS.compare(bytes, index, index + ZEROS.length) === 0) index += ZEROS.length;
  while (index < end && bytes[index] === 0) index++;
  return index;
}

/** Settles `auto` settings from the first bytes. On a pipe it waits for no more than the first line. */
export function* sniffLayout(source: Peekable, settings: LineSettings, file: string): Waiting<LayoutSpec> {
  const spec: LayoutSpec = { ...settings, start: 0 };
  if (settings.encoding !== RAW_BYTES) {
    while (!source.ended && mayBecomeMark(source.head)) yield* source.peekMore();
    const mark = readByteOrderMark(source.head, file);
    if (mark) {
      spec.start = mark.length;
      if (mark.encoding !== AUTO || settings.encoding !== 'utf-8') spec.encoding = mark.encoding;
    } else if (settings.encoding === AUTO && !separatesWithNul(settings.separator)) {
      const isEnough = (): boolean =>
        source.head.length >= ENCODING_SAMPLE || (!source.seekable && showsEncoding(source.head, settings));
      while (!source.ended && !isEnough()) yield* source.peekMore();
      spec.encoding = guessUtf16(source.head.subarray(0, ENCODING_SAMPLE)) ?? AUTO;
    }
  }
  if (spec.eol === 'auto' && spec.separator === undefined && (yield* usesOnlyCr(source, spec.encoding)))
    spec.eol = 'any';
  return spec;
}

function mayBecomeMark(head: Buffer): boolean {
  return head.length < 4 && /^(?:ef(?:bb)?|ff(?:fe(?:00)?)?|fe|00(?:00(?:fe)?)?)?$/.test(head.toString('hex'));
}

function showsEncoding(head: Buffer, { eol, separator }: LineSettings): boolean {
  if (head.includes(0))
    return head.length % 2 === 0 && head.length >= 8 && /^(?:0a00|000a)$/.test(head.toString('hex', head.length - 2));
  const lineEnd = separator === undefined && eol === 'auto' ? head.lastIndexOf(10) : head.length;
  return head.length > 1 && lineEnd >= 0 && (lineEnd < head.length - 1 || isUtf8(head));
}

function* usesOnlyCr(source: Peekable, encoding: string): Waiting<boolean> {
  let hasCr = false;
  for (let searched = 0; ; yield* source.peekMore()) {
    const fresh = source.head.subarray(searched, EOL_SAMPLE);
    const text = isUtf16(encoding) ? unitView(fresh, encoding).text : fresh;
    if (text.includes('\n')) return false;
    hasCr ||= text.includes('\r');
    if (source.ended || source.head.length >= EOL_SAMPLE) return hasCr;
    searched = source.head.length & ~1;
  }
}

function separatesWithNul(separator: string | RegExp | undefined): boolean {
  if (separator === undefined) return false;
  return typeof separator === 'string' ? separator.includes('\0') : /\0|\\(?:0|x00|u0000)/.test(separator.source);
}
