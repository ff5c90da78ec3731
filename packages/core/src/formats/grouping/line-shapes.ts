// What one line may be in a runtime's report of an error, judged by its own text.

import { firstLineOf } from '../../text';

/** No frame is longer, and the patterns backtrack. Of a longer line, only the start is looked at. */
const LONGEST_FRAME = 1000;

/** `TypeError`, `zod.ZodError`, `UnhandledPromiseRejection`. */
export const EXCEPTION_NAME = String.raw`(?:[\w$]+\.)*(?:[A-Z][\w$]*)?(?:Error|Exception|Rejection)`;
/** Java names a class with its package, whatever the name ends in. */
export const JAVA_CLASS = String.raw`(?:[a-z]\w*\.){2,}[A-Z][\w$]*`;
/** Node's `[ERR_INVALID_URL]`, or .NET's `(0x80131904)`. */
export const ERROR_CODE = String.raw`(?: \[\w+\]| \((?:0x)?[\dA-F]+\))?`;

const SOURCE_POSITION = String.raw`(?:[^\d\s]\S*|(?:/|[A-Z]:\\|file:).*):\d+:\d+`;
const CALL = String.raw`.+ \((?:[^\d\s].*:\d+|<anonymous>|native|index \d+)\)`;
const JAVA_OR_DOTNET_CALL = String.raw`[^\s(]+\.[^\s(]+\(.*\)(?: in .+:line \d+| ~?\[.*\])?`;
const anyOf = (...sources: string[]): string => sources.join('|');

/** The first row that fits the start of a line gives its shape. */
const SHAPES = {
  /** A call in JavaScript, Java or .NET. */
  frame: anyOf(
    String.raw`\s*at (?:${CALL}|(?:async )?${SOURCE_POSITION}|<anonymous>|${JAVA_OR_DOTNET_CALL})(?: \{|,)?\s*$`,
  ),
  pythonFrame: anyOf(String.raw`[\s|]*File ".+", line \d`),
  /** A call in Ruby, PHP, Go or native code, or a note of calls left out. */
  otherFrame: anyOf(
    String.raw`\s+from \S+:\d+(?::in |$)`,
    String.raw`#\d+ (?:\S+\(\d+\): |\{main\}|\[internal)`,
    String.raw`\t\S+\.go:\d`,
    String.raw`\s*\d+: (?:0x[\da-f]+ |[\dA-F]{16} |.*(?:[/\\]|node:).*:\d+:\d+\)?$)`,
    String.raw`\s*\.\.\. \d+ (?:more$|common frames omitted|lines? matching)`,
  ),
  caret: anyOf(String.raw`\s*\^+\s*$`),
  /** Where Node's process died, above the source line. */
  location: anyOf(
    String.raw`(?:(?:/|[A-Z]:\\|file:///).*|node:\S+|\S+\.[cm]?js|<anonymous_script>|undefined|evalmachine\.<anonymous>|\[(?:eval|stdin|worker eval)\]):\d+$`,
  ),
  traceback: anyOf(String.raw`(?: +\+ Exception Group )?Traceback \(most recent call last\):$`),
  /** What Python writes above a traceback that no logger wrote. */
  tracebackTitle: anyOf('Exception (?:in thread [^"].*:$|ignored in)'),
  /** What Python writes between the tracebacks of a chain. */
  chain: anyOf('During handling of the above exception', 'The above exception was the direct cause'),
  cause: anyOf('[Cc]aused by: ', 'Suppressed: ', 'Next [A-Z]\\S*: '),
  /** The last line that Node writes as it dies. */
  version: anyOf(String.raw`Node\.js v\d+\.\d+\.\d+\S*$`),
  /** Other lines that come only after the start of a report. */
  sequel: anyOf(
    "Emitted 'error' event",
    'Thrown at:$',
    'From previous event:$',
    String.raw`\(Use \x60\S+ --trace-`,
    'Stack trace:$',
    String.raw`(?:Current thread|Thread) 0x[\da-f]+ .*\(most recent call first\):$`,
    'Extension modules: ',
    '-+ JavaScript stack trace -+$',
    '--- End of (?:inner exception )?stack trace',
    String.raw`goroutine \d+ .*\[.*\]:$`,
  ),
  nativeTrace: anyOf('-+ Native stack trace -+$'),
  /** A line between Go's frames. */
  goCall: anyOf(
    String.raw`(?:[\w./-]+\.[\w.()*[\]-]+|panic)\(.*\)$`,
    String.raw`created by \S+\.\S`,
    String.raw`\[signal SIG`,
    String.raw`exit status \d+$`,
  ),
  heap: anyOf('<--- Last few GCs --->$'),
  /** It says that a process or a thread died, and is a report if a stack follows. */
  fatal: anyOf('FATAL ERROR: ', '(?:panic|fatal error): ', '(?:PHP )?Fatal error: +Uncaught '),
  /** The same, in words that nothing else uses. */
  uncaught: anyOf(
    'Exception in thread ".*" \\S',
    'Fatal Python error: ',
    'Unhandled [Ee]xception[.:] \\S+Exception',
    String.raw`\S+:\d+:in [\x60'].+': .* \([A-Z][\w:]*\)$`,
  ),
  warning: anyOf(String.raw`\(node:\d+\) (?:\[\w+\] )?\w*Warning: `),
  /** What `console.trace` writes. */
  trace: anyOf('Trace(?:: |$)'),
  exception: anyOf(String.raw`(?:Uncaught:? )?\[?(?:${EXCEPTION_NAME}|${JAVA_CLASS})${ERROR_CODE}(?::|\]?(?: \{)?$)`),
} satisfies Record<string, string>;

/** The first words of the rows that may start with two words of letters alone. A new such row must be entered here. */
export const FIRST_WORDS_OF_SHAPES = 'at created exit Current During Exception Fatal From The Thread Uncaught'.split(
  ' ',
);

/** The same as `exception`, `location` and `traceback`, after words of the program's own, as in `console.error('Cannot save:', err)`. */
const LABELLED_EXCEPTION = new RegExp(`(?:Error|Exception|Rejection)${ERROR_CODE}: `);
const LABELLED_LOCATION = /(?:\.[cm]?[jt]s|<anonymous_script>):\d+$/;

export type Shape = keyof typeof SHAPES | 'labelledException' | 'labelledLocation' | 'labelledTraceback' | 'other';

/** A line that keeps its shape, once `shapeOf` has found it. */
export interface ShapedLine {
  readonly text: string;
  shape: Shape | undefined;
}

const NAMES = Object.keys(SHAPES) as Shape[];
/** One group for each row. No row has a group of its own. */
const ANY_SHAPE = new RegExp(`^(?:(${Object.values(SHAPES).join(')|(')}))`);
const FRAME = new RegExp(`^(?:${SHAPES.frame})`);

export function shapeOfText(line: string): Shape {
  // A terminal leaves a CR at the end of each line inside an envelope, and a copy from one may leave spaces.
  const text = (line.length > LONGEST_FRAME ? line.slice(0, LONGEST_FRAME) : line).trimEnd();
  // This is the commonest shape, and a test costs less than a match.
  if (text.charCodeAt(0) <= 32 && FRAME.test(text)) return 'frame';
  const match = ANY_SHAPE.exec(text);
  if (match) return NAMES[match.indexOf(match[0], 1) - 1];
  if (text.charCodeAt(0) <= 32 && text.charCodeAt(1) <= 32) return 'other';
  if (LABELLED_EXCEPTION.test(text)) return 'labelledException';
  if (text.endsWith('Traceback (most recent call last):')) return 'labelledTraceback';
  return isDigit(text.charCodeAt(text.length - 1)) && LABELLED_LOCATION.test(text) ? 'labelledLocation' : 'other';
}

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** An envelope may store a whole write as one line, whose shape is then that of its start. */
export function shapeOf(line: ShapedLine): Shape {
  line.shape ??= shapeOfText(firstLineOf(line.text));
  return line.shape;
}

/** Whether a line that says no level is an error by itself, as `TypeError: no cart` is. */
export function namesException(line: string): boolean {
  return /Error|Exception|Traceback/.test(line) && ['exception', 'uncaught', 'traceback'].includes(shapeOfText(line));
}

export function closesBracket({ text }: ShapedLine): boolean {
  return text[0] === '}' || text[0] === ']' || text[0] === ')';
}

export function isFrame(shape: Shape): boolean {
  return shape === 'frame' || shape === 'pythonFrame' || shape === 'otherFrame';
}

/** Whether a line of this shape is only ever a later line of a report. */
export function isLaterLine(shape: Shape): boolean {
  return isFrame(shape) || LATER_LINES.has(shape);
}

const LATER_LINES = new Set<Shape>(['chain', 'cause', 'version', 'sequel', 'goCall']);
