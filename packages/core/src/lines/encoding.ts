import { isUtf8 } from 'node:buffer';
import { GetLogsError, invalidOption } from '../errors';

/** Besides these two, an encoding is a canonical WHATWG name. */
export const AUTO = 'auto';
export const RAW_BYTES = 'buffer';

const WITHOUT_DECODER: Record<string, string> = {
  ...{ auto: AUTO, buffer: RAW_BYTES, utf8: 'utf-8', 'utf-8': 'utf-8' },
  ...{ utf16le: 'utf-16le', utf16be: 'utf-16be', ucs2: 'utf-16le' },
};

export function canonicalEncoding(label: string): string {
  const lowerCase = label.toLowerCase();
  try {
    return Object.hasOwn(WITHOUT_DECODER, lowerCase) ? WITHOUT_DECODER[lowerCase] : new TextDecoder(label).encoding;
  } catch {
    throw invalidOption('encoding', label, 'auto, or a WHATWG label such as utf-8, utf-16le or shift_jis');
  }
}

export function isUtf16(encoding: string): boolean {
  return encoding === 'utf-16le' || encoding === 'utf-16be';
}

export function isUtf8Like(encoding: string): boolean {
  return encoding === AUTO || encoding === 'utf-8' || encoding === RAW_BYTES;
}

/** The encoding that a byte-order mark announces, and the mark's length. */
export function readByteOrderMark(head: Buffer, file: string): { encoding: string; length: number } | undefined {
  const start = head.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') {
    throw new GetLogsError('UNSUPPORTED_ENCODING', `${file} is UTF-32; convert it with iconv -f UTF-32.`, { file });
  }
  if (start.startsWith('efbbbf')) return { encoding: AUTO, length: 3 };
  if (start.startsWith('fffe')) return { encoding: 'utf-16le', length: 2 };
  return start.startsWith('feff') ? { encoding: 'utf-16be', length: 2 } : undefined;
}

/** Tells UTF-16 without a mark by the zero byte in each of its ASCII characters. */
export function guessUtf16(sample: Buffer): string | undefined {
  if (!sample.includes(0)) return undefined;
  const counts = { 'utf-16le': 0, 'utf-16be': 0, other: 0, padding: 0 };
  let hasNewline = false;
  for (let index = 0; index + 1 < sample.length; index += 2) {
    const [first, second] = [sample[index], sample[index + 1]];
    if (first === 0 && second === 0) counts.padding++;
    else if (first !== 0 && second !== 0) counts.other++;
    else {
      counts[first === 0 ? 'utf-16be' : 'utf-16le']++;
      hasNewline ||= first + second === 10;
    }
  }
  const [likely, unlikely] =
    counts['utf-16le'] >= counts['utf-16be']
      ? (['utf-16le', 'utf-16be'] as const)
      : (['utf-16be', 'utf-16le'] as const);
  if (counts[likely] <= 2 * counts[unlikely]) return undefined;
  const isMostlyAscii = counts[likely] * 2 > counts.other && (counts[likely] >= 3 || sample.length % 2 === 0);
  // The ends of a run of NUL padding look like two such characters.
  if (counts.padding > 0) return isMostlyAscii && counts[likely] > 8 ? likely : undefined;
  return isMostlyAscii || (hasNewline && !isUtf8(sample)) ? likely : undefined;
}

export type Decode = (bytes: Buffer, start: number, end: number) => string;

/** `onInvalid` is called for each line whose bytes are not valid in the encoding. */
export function createDecoder(encoding: string, onInvalid: () => void): Decode {
  if (isUtf16(encoding)) return (bytes, start, end) => decodeUtf16(bytes.subarray(start, end), encoding);
  if (encoding === 'windows-1252') return decodeWindows1252;
  if (isUtf8Like(encoding)) {
    return (bytes, start, end) => {
      const text = bytes.toString('utf8', start, end);
      if (!text.includes('\ufffd') || isUtf8(bytes.subarray(start, end))) return text;
      onInvalid();
      return encoding === AUTO ? decodeMixed(bytes, start, end) : text;
    };
  }
  const decoder = new TextDecoder(encoding);
  return (bytes, start, end) => {
    const text = decoder.decode(bytes.subarray(start, end));
    if (text.includes('\ufffd')) onInvalid();
    return text;
  };
}

/** The well-formed UTF-8 sequences beyond ASCII, in Latin-1 text. */
const UTF8_RUN =
  /(?:[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]){1,1000}/g;
/** In windows-1252, a letter before punctuation can be well-formed by chance, as in „Gruß“. */
const LETTER_AND_PUNCTUATION = /^[\xc6-\xef][\x85\x91-\x94\x96\x97\xa0\xab\xae\xbb]{1,2}$/;

/** For a line that is not all UTF-8: what is UTF-8 stays so, and the other bytes are windows-1252. */
function decodeMixed(bytes: Buffer, start: number, end: number): string {
  let text = '';
  let done = start;
  let hasUtf8 = false;
  for (const { 0: run, index } of bytes.toString('latin1', start, end).matchAll(UTF8_RUN)) {
    hasUtf8 ||= !LETTER_AND_PUNCTUATION.test(run);
    text += decodeWindows1252(bytes, done, start + index);
    done = start + index + run.length;
    text += bytes.toString('utf8', start + index, done);
  }
  return hasUtf8 ? text + decodeWindows1252(bytes, done, end) : decodeWindows1252(bytes, start, end);
}

export function decodeUtf16(bytes: Buffer, encoding: string): string {
  const whole = bytes.subarray(0, bytes.length & ~1);
  const text = (encoding === 'utf-16be' ? Buffer.from(whole).swap16() : whole).toString('utf16le');
  return whole.length < bytes.length ? `${text}\ufffd` : text;
}

// Node 20's TextDecoder gives Latin-1 for this encoding, which differs in the bytes 0x80 to 0x9f.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function decodeWindows1252(bytes: Buffer, start: number, end: number): string {
  return bytes
    .toString('latin1', start, end)
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}
