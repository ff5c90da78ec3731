// Reads the error report in the text of an entry.

import { remembered } from '../../remembered';
import { ERROR_CODE, EXCEPTION_NAME, isFrame, JAVA_CLASS, type Shape, shapeOfText } from './line-shapes';

export interface Frame {
  /** As a JavaScript stack spells it, such as `total (/srv/shop/cart.js:12:17)`. */
  text: string;
  /** The function and its file. Either may be empty. */
  name: string;
  file: string;
  /** Counts the stacks before its own in the report, which has one for the error and one for each cause. */
  stack: number;
}

export interface Report {
  type: string | null;
  /** Its first line. */
  message: string;
  /** The innermost first; those of its causes come after its own. */
  frames: Frame[];
  /** Whether it says that the process died of it. */
  isCrash: boolean;
}

/** A report that starts further into an entry is not found. */
const MOST_LINES = 2000;
const LONGEST_HEAD = 2000;

interface Line {
  text: string;
  shape: Shape;
}

/** Frames recur, even where the message above them differs each time. */
const lineOf = remembered((text): Line => ({ text, shape: shapeOfText(text) }));

function linesOf(text: string): Line[] {
  return text.split('\n', MOST_LINES).map(lineOf);
}

/** Undefined if the text has no report. A stack that `console.trace` or a warning printed is none. */
export function readReport(text: string): Report | undefined {
  const lines = linesOf(text);
  const has = (shape: Shape): boolean => lines.some((line) => line.shape === shape);
  if (has('pythonFrame') && !has('frame') && lines[0].shape !== 'uncaught') return readTraceback(lines);
  const firstFrame = lines.findIndex(({ shape }) => isFrame(shape));
  const caret = lines.findIndex(({ shape }, index) => shape === 'caret' && isLocation(lines[index - 2]));
  const isCrash = saysProcessDied(lines, firstFrame >= 0, caret);
  const heads = lines.slice(caret + 1, firstFrame > caret ? firstFrame : undefined).filter(({ text }) => text.trim());
  const isBracketed = heads.some(({ text }) => isBracketedError(text));
  if (!isCrash && caret < 0 && !isBracketed && (firstFrame < 0 || isNotice(heads, lines[firstFrame]))) return undefined;
  return { ...readHead(heads), frames: framesIn(lines), isCrash };
}

/** How Node prints an error that has no stack. */
export function isBracketedError(line: string): boolean {
  return line.length <= LONGEST_HEAD && /(?:^|\s)\[\w*Error(?: \[\w+\])?: .*\](?: \{)?$/.test(line);
}

const isLocation = (line: Line | undefined): boolean =>
  line?.shape === 'location' || line?.shape === 'labelledLocation';

function saysProcessDied(lines: Line[], hasFrames: boolean, caret: number): boolean {
  const [{ shape, text }] = lines;
  if (shape === 'location') return caret >= 0 || hasFrames || lines.at(-1)?.shape === 'version';
  if (shape === 'uncaught') return !/^Exception in thread "(?!main")/.test(text);
  if (shape === 'heap' || shape === 'nativeTrace' || (shape === 'fatal' && hasFrames)) return true;
  // In a child's output, which a message may quote, the version is not the last line.
  return lines.length > 1 && lines.at(-1)?.shape === 'version';
}

function isNotice(heads: Line[], frame: Line): boolean {
  if (heads.some(({ shape }) => shape === 'exception')) return false;
  // Go prints the same frames for `debug.PrintStack`.
  if (frame.text.includes('.go:')) return !heads.some(({ text }) => text.includes('panic'));
  return heads.some(({ shape, text }) => shape === 'warning' || /(?:^|\s)Trace(?:: |$)/.test(text));
}

/** A plain `Error: ` before another name is a label, as from `console.error('Error:', err)`. */
const NAMED = new RegExp(
  String.raw`(?<![\w$.])(?:Error: (?=${EXCEPTION_NAME}${ERROR_CODE}:))?(${EXCEPTION_NAME}|${JAVA_CLASS})${ERROR_CODE}(?:: ?|$)`,
  'g',
);
const RUBY_HEAD = /^\S+:\d+:in [`'].+?': (.*) \(([A-Z][\w:]*)\)$/;
const FATAL_WORDS = /^(?:FATAL ERROR|Fatal Python error|panic|fatal error): /;

/** The type and message in a line that names an exception, but has no stack. */
export function readException(text: string): Pick<Report, 'type' | 'message'> {
  return readHead([{ text, shape: 'exception' }]);
}

/** `heads` are the lines above the frames. */
function readHead(heads: Line[]): Pick<Report, 'type' | 'message'> {
  const fatal = heads.find(({ text }) => FATAL_WORDS.test(text));
  if (fatal) return { type: null, message: fatal.text.replace(FATAL_WORDS, '') };
  const ruby = RUBY_HEAD.exec(heads[0]?.text.slice(0, LONGEST_HEAD) ?? '');
  if (ruby) return { type: ruby[2], message: ruby[1] };
  const candidates = [...heads.filter(({ shape }) => shape === 'exception'), ...heads];
  for (const { text } of candidates) {
    const names = [...text.slice(0, LONGEST_HEAD).matchAll(NAMED)];
    // "Database Error: TypeError: …" has a label that ends as a name does.
    const named = names.find(({ index }) => !/\w $/.test(text.slice(0, index))) ?? names[0];
    if (!named) continue;
    const message = text.slice(named.index + named[0].length);
    return { type: named[1], message: text[named.index - 1] === '[' ? message.replace(/\](?: \{)?$/, '') : message };
  }
  // An error may have any name, and what is thrown need be no error.
  const text = heads.find(({ shape }) => shape === 'other')?.text.trim() ?? '';
  const [, type, message] = /^([A-Z]\w*)(?: \[\w+\])?: (.*)/.exec(text) ?? [];
  return type ? { type, message } : { type: null, message: text };
}

/** Of a chain, the last traceback is the one that was not handled. */
function readTraceback(lines: Line[]): Report | undefined {
  const start = lines.findLastIndex(({ shape }) => shape === 'traceback' || shape === 'labelledTraceback');
  const last = lines.slice(Math.max(0, start));
  const lastFrame = last.findLastIndex(({ shape }) => shape === 'pythonFrame');
  const named = last.slice(lastFrame + 1).map(({ text }) => /^(?: +\| )?([\w.<>]+)(?:: (.*)|:?$)/.exec(text));
  const [, type = null, message = ''] = named.find(Boolean) ?? [];
  if (start < 0 && !/Error$/.test(type ?? '')) return undefined;
  const frames = framesIn(last).reverse();
  // Python does not say that it died. But no logger wrote this, and nothing in the program caught it.
  const isUncaught = frames.length > 0 && /^(?:<module>|_run_module_as_main|)$/.test((frames.at(-1) as Frame).name);
  const isCrash = isUncaught && (lines[0].shape === 'traceback' || lines[0].shape === 'pythonFrame');
  return { type, message, frames, isCrash };
}

/** Each gives the groups `name`, `file` and `line`, where it has them. */
const FRAME_SPELLINGS = [
  /^at (?:async )?(?<name>.+?) \((?<file>.*?)(?<line>(?::\d+){0,2})\)/,
  /^at (?<name>[^\s(]+)\(.*\) in (?<file>.+):line (?<line>\d+)/,
  /^at (?<name>[^\s(]+)\((?<file>[^:)]*)(?<line>:\d+)?.*\)/,
  /^at (?:async )?(?<file>.+?)(?<line>(?::\d+){2})/,
  /^[\s|]*File "(?<file>.+)", line (?<line>\d+)(?:,? in (?<name>.+))?/,
  /^(?:from )?(?<file>\S+):(?<line>\d+):in [`'](?<name>.+?)'/,
  /^#\d+ (?<file>\S+)\((?<line>\d+)\): (?<name>[^(]+)/,
  /^(?<file>\S+\.go):(?<line>\d+)/,
];

const partsOfFrame = remembered((text) => {
  const trimmed = text.trim();
  return FRAME_SPELLINGS.find((spelling) => spelling.test(trimmed))?.exec(trimmed)?.groups;
});

export function readFrames(text: string): Frame[] {
  return framesIn(linesOf(text));
}

const STARTS_STACK = /^\s*(?:\[(?:cause|errors)\]|[Cc]aused by|Suppressed|Emitted |\S*(?:Error|Exception): )/;

function framesIn(lines: Line[]): Frame[] {
  const frames: Frame[] = [];
  let stack = 0;
  for (const [index, { text, shape }] of lines.entries()) {
    if (frames.at(-1)?.stack === stack && STARTS_STACK.test(text)) stack++;
    // Ruby's first line is its innermost frame.
    if (!isFrame(shape) && shape !== 'uncaught') continue;
    const groups = partsOfFrame(text);
    if (!groups) continue;
    const { file, line = '' } = groups;
    // Go names the function in the line above.
    const name = groups.name ?? (file.endsWith('.go') ? (lines[index - 1]?.text ?? '').replace(/\([^()]*\)$/, '') : '');
    const position = `${file}${line === '' || line.startsWith(':') ? '' : ':'}${line}`;
    frames.push({ text: name ? `${name} (${position})` : position, name, file, stack });
  }
  return frames;
}
