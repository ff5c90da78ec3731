// Why an error happened, in terms that stay the same after a deploy.

import { lookUp } from '../formats/fields/json';
import type { Parsed } from '../formats/fields/parsed';
import { shapeOfText } from '../formats/grouping/line-shapes';
import { type Frame, type Report, readException, readFrames, readReport } from '../formats/grouping/report';
import { stacksIn } from '../formats/grouping/report-level';
import { checksumOf } from '../hash';
import { remembered } from '../remembered';
import { firstLineOf, stripColours } from '../text';
import { shapeOf } from './message-shape';

export interface Cause {
  /** Equal for errors with the same cause. */
  key: string;
  type: string | null;
  /** Its first line. */
  message: string;
  /** The innermost frame of the program's own code. */
  frame: string | null;
  /** The next one. */
  caller: string | null;
  isCrash: boolean;
  /** The stack, where it is in a field and not in the entry's message. */
  stack: string | undefined;
}

/** The second tells apart the callers of a helper that throws. Further ones differ with the way in, not with the fault. */
const FRAMES_IN_CAUSE = 2;
const LONGEST_MESSAGE = 1000;

/** The folders and names of libraries and runtimes: those of Node, Python, Ruby, PHP and Go. */
const FOREIGN_FILE = new RegExp(
  [
    String.raw`(?:^|[/\\])(?:node_modules|site-packages|dist-packages|gems|vendor|lib[/\\]python[\d.]+|go[/\\](?:pkg[/\\]mod|src))[/\\]`,
    String.raw`^(?:node:|internal/|<|native$|index \d|Native Method$|Unknown Source$|$)`,
  ].join('|'),
);
const FOREIGN_CLASS = /^(?:java|javax|jakarta|jdk|sun|org\.(?:apache|springframework)|System|Microsoft)[./]/;

function isOwnFrame({ file, name }: Frame): boolean {
  return !FOREIGN_FILE.test(file) && !FOREIGN_CLASS.test(name);
}

/** For a line of a stack: whether it is a frame of the program's own code, or of a library's. */
export function frameKindOf(line: string): 'own' | 'foreign' | undefined {
  const [frame] = readFrames(line);
  return frame && (isOwnFrame(frame) ? 'own' : 'foreign');
}

/** With a stack, it is the type and the program's innermost frames. Without, the type and the shape of the message. */
export function causeOf(parsed: Parsed): Cause {
  const { report, stack } = findReport(parsed);
  const { type, message: text } = report?.type ? report : headOf(parsed, report);
  const message = text.trim().slice(0, LONGEST_MESSAGE);
  const frames = report?.ownFrames ?? [];
  const key = `${type ?? ''}\n${report?.keyOfFrames || `\n${shapeOf(message)}`}`;
  const isCrash = report?.isCrash === true || parsed.stored.exception === true || parsed.stored.rejection === true;
  return { key, type, message, frame: frames[0]?.text ?? null, caller: frames[1]?.text ?? null, isCrash, stack };
}

/** The value of the path `:cause`. It starts with a letter, so that no filter takes it for a number. */
export function idOfCause(key: string): string {
  return `c${Buffer.from(checksumOf(key), 'base64url').toString('hex', 0, 6)}`;
}

interface PlacedReport extends Report {
  /** Those that make the cause. */
  ownFrames: Frame[];
  keyOfFrames: string;
}

/** One fault prints the same stack again and again. */
const placedReportIn = remembered((text): PlacedReport | undefined => {
  const report = readReport(text);
  if (!report) return undefined;
  const own = report.frames.filter(isOwnFrame);
  // A logger may leave out an error's causes, so their frames count only if it has none of its own.
  const ownFrames = own.filter((frame) => frame.stack === own[0].stack).slice(0, FRAMES_IN_CAUSE);
  return { ...report, ownFrames, keyOfFrames: ownFrames.map(keyOfFrame).join('\n') };
});

function findReport(parsed: Parsed): { report?: PlacedReport; stack?: string } {
  const inMessage = parsed.message.includes('\n') ? placedReportIn(parsed.message) : undefined;
  // winston puts words of its own before the stack in its message, and the stack alone in a field.
  for (const stack of inMessage?.isCrash ? [] : stacksIn(parsed)) {
    const report = placedReportIn(stripColours(stack));
    if (report) return { report, stack: inMessage ? undefined : stack };
  }
  return { report: inMessage };
}

const TYPE_PATHS = ['err.type', 'err.name', 'error.type', 'error.name'];

function headOf({ message, stored }: Parsed, report: Report | undefined): Pick<Report, 'type' | 'message'> {
  const line = firstLineOf(stripColours(message).trimStart());
  if (!report && shapeOfText(line) === 'exception') return readException(line);
  const type = TYPE_PATHS.map((path) => lookUp(stored, path)).find((value) => typeof value === 'string');
  return { type: (type as string | undefined) ?? null, message: report?.message || line };
}

/** V8 names a function by how it was called, and a bundler puts a hash in the name of its file. */
function keyOfFrame({ name, file }: Frame): string {
  const bareName = name
    .replace(/ \[as .*\]$/, '')
    .replace(/^(?:(?:Object|Module|Timeout|Immediate|module|exports)\.)+/, '');
  const fileName = file
    .replace(/\?.*/, '')
    .replace(/^.*[/\\]/, '')
    .replace(/[.-](?=[a-f]*\d)[\da-f]{6,}(?=\.)/, '');
  return `${bareName === '<anonymous>' ? '' : bareName} ${fileName}`;
}
