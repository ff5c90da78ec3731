// The rules by which one writer's lines are found to be an error report.
//
// A report is known by its structure, and often only some lines in. So a line that may start one opens a link, which a
// later line of the same writer confirms: a frame, a caret, or another line that only reports have. Then the first line
// gets its role, and those between are inside. A link that is not confirmed leaves its lines as they were.

import type { ProgramLine } from '../program-line';
import { LONGEST_GAP } from '../unwrapper';
import { isRecord, LONGEST_WRITE_MS, type Role } from './grouped-line';
import { closesBracket, isFrame, isLaterLine, JAVA_CLASS, type Shape, shapeOf } from './line-shapes';
import { isBracketedError, readReport } from './report';

/** A link reaches over this many of its writer's lines, within LONGEST_GAP bytes of the file. */
export const LONGEST_LINK = 100;
type Awaited =
  /** Node's source line, under a location. */
  | 'source'
  | 'caret'
  /** Whatever was thrown, under the caret. */
  | 'thrown'
  /** The end of a message of any number of lines. */
  | 'stack'
  /** A frame, as the very next line. */
  | 'nextFrame'
  /** A frame of an error inside an object. */
  | 'nestedFrame'
  | 'pythonFrame'
  /** The line under Python's frames that names the exception. */
  | 'pythonException'
  /** Python's words that another traceback follows, and then that traceback. */
  | 'chain'
  | 'traceback';

interface Link {
  awaits: Awaited;
  /** The lines whose roles depend on it, and the role of the first. */
  held: ProgramLine[];
  role: Role;
  /** Whether the message may hold any text, even the start of another report. */
  isLoose: boolean;
  /** The offset past which no line can confirm it. */
  expiresAt: number;
}

const JAVA_EXCEPTION = new RegExp(`^${JAVA_CLASS}`);
const PYTHON_EXCEPTION = /^[\w.<>]+(?::|$)/;
const PYTHON_PROGRAM = /, in (?:<module>|_run_module_as_main)$/;
/** The message of a failed `exec` holds all that the child wrote. */
const QUOTES_A_PROGRAM = 'Error: Command failed';
/** Frames that are indented further are those of an error inside some object. */
const NESTED_FRAME = /^ {5}/;

/** Follows one writer's lines, and sets their roles. */
export class Linker {
  #link: Link | undefined;
  #previous: ProgramLine | undefined;

  get isOpen(): boolean {
    return this.#link !== undefined;
  }

  /** Whether there are signs of a report, rather than only a line that might have a frame under it. */
  get expectsMore(): boolean {
    const link = this.#link;
    return link !== undefined && !['chain', 'nestedFrame', 'nextFrame'].includes(link.awaits);
  }

  /** Blank lines say nothing, and must not be given. */
  add(line: ProgramLine): void {
    const previous = this.#previous;
    this.expire(line.offset);
    if (previous && this.#link && line.time - previous.time > LONGEST_WRITE_MS) this.close();
    if (!this.#link && previous?.end === line.offset && isAnchor(previous, line)) this.#anchor('stack', previous);
    this.#take(line);
  }

  expire(offset: number): void {
    while (this.#link && offset > this.#link.expiresAt) this.#fail();
  }

  /** No more lines will come. */
  close(): void {
    while (this.#link) this.#fail();
  }

  #take(line: ProgramLine): void {
    while (this.#link && !this.#follow(this.#link, line)) this.#fail();
    if (!this.#link && line.role === undefined) this.#start(line);
    this.#previous = line;
  }

  /** A line that is in no report so far. */
  #start(line: ProgramLine): void {
    if (line.program.spec.hasTimes ? isRecord(line) : line.isJson) return;
    const shape = shapeOf(line);
    if (shape === 'other') {
      // Elsewhere such a line starts an entry anyway.
      if (line.isIndented || closesBracket(line) || line.program.grouping.starts(line) || isRecord(line)) return;
      const role = line.text === '{' || line.text === '[' ? 'error' : 'labelledError';
      this.#open(/(?:^| )[{[]$/.test(line.text) ? 'nestedFrame' : 'nextFrame', line, role);
    } else if (!isRecord(line)) this.#startAs(shape, line);
    // An envelope may store a whole write as one line.
    if (this.#link?.held[0] === line && line.text.includes('\n')) {
      if (readReport(line.text)) this.#confirm();
      this.close();
    }
  }

  #startAs(shape: Shape, line: ProgramLine): void {
    switch (shape) {
      case 'location':
        this.#open('source', line, 'crash');
        break;
      case 'labelledLocation':
        this.#open('source', line, 'labelledError');
        break;
      case 'fatal':
        this.#open('stack', line, 'crash', true);
        break;
      case 'heap':
      case 'uncaught':
        line.role = 'crash';
        this.#anchor('stack', line, shape === 'heap');
        break;
      case 'nativeTrace':
        line.role = 'crash';
        break;
      case 'exception':
        this.#startException(line, JAVA_EXCEPTION.test(line.text) ? 'javaError' : 'error');
        break;
      case 'labelledException':
        this.#startException(line, 'labelledError');
        break;
      case 'traceback':
        this.#open('pythonFrame', line, 'error');
        break;
      case 'labelledTraceback':
        this.#open('pythonFrame', line, 'labelledError');
        break;
      case 'tracebackTitle':
        this.#open('traceback', line, 'uncaught');
        break;
      case 'pythonFrame':
        // Python reports a fault in its source without a traceback, and so without a function.
        if (/, line \d+$/.test(line.text)) line.role = 'uncaught';
        this.#anchor('pythonException', line);
        break;
      case 'cause':
        this.#anchor('stack', line);
        break;
      case 'chain':
        this.#anchor('traceback', line);
        break;
      case 'trace':
        this.#open('nextFrame', line, 'notice');
        break;
      case 'warning':
        line.role = 'notice';
        break;
    }
  }

  #startException(line: ProgramLine, role: Role): void {
    // The line goes on from an object, as in `console.log(promise, 'reason:', err)`.
    if (closesBracket(line)) this.#anchor('stack', line);
    // An error without a stack is printed in brackets, and a message of JSON may be longer than any link.
    else if (isBracketedError(line.text) || line.text.endsWith(': [')) line.role = role;
    else this.#open('stack', line, role, line.text.includes(QUOTES_A_PROGRAM));
  }

  /** False if the line breaks the link. */
  #follow(link: Link, line: ProgramLine): boolean {
    if (link.held.length > LONGEST_LINK) return false;
    const previous = this.#previous as ProgramLine;
    const isQuoted = isRecord(line);
    if (isQuoted && !(previous.end === line.offset && mayQuote(previous))) return false;
    const shape = isQuoted ? 'other' : shapeOf(line);
    switch (link.awaits) {
      case 'source':
      case 'caret':
        return this.#followLocation(link, line, shape);
      case 'thrown':
      case 'stack':
        return this.#followMessage(link, line, shape);
      case 'nextFrame':
        return shape === 'frame' && this.#confirmUpTo(line);
      case 'nestedFrame':
        return line.isIndented && (shape === 'frame' ? this.#confirmUpTo(line) : this.#hold(link, line));
      default:
        return !isQuoted && this.#followPython(link, line, shape);
    }
  }

  #followLocation(link: Link, line: ProgramLine, shape: Shape): boolean {
    if (shape === 'caret') return this.#confirmUpTo(line, 'thrown', true);
    if (link.awaits === 'source') {
      // A minified source line may be of any length.
      Object.assign(link, { awaits: 'caret', expiresAt: line.end + LONGEST_GAP });
      return this.#hold(link, line);
    }
    // Node leaves out the caret under a long line, and the source line too may be blank.
    if (link.role !== 'crash') return false;
    if (shape === 'exception') return this.#confirmUpTo(line, 'stack', true);
    return isFrame(shape) && shapeOf(link.held[1]) === 'exception' && this.#confirmUpTo(line);
  }

  #followMessage(link: Link, line: ProgramLine, shape: Shape): boolean {
    const previous = this.#previous as ProgramLine;
    const isNested = NESTED_FRAME.test(line.text) && !isException(shapeOf(previous)) && link.awaits === 'stack';
    if (shape === 'nativeTrace' || (isLaterLine(shape) && shape !== 'goCall' && shape !== 'pythonFrame')) {
      if (isNested && !link.isLoose) return false;
      return shape === 'cause' ? this.#confirmUpTo(line, 'stack') : this.#confirmUpTo(line);
    }
    // A record is quoted only if the report goes on directly under it.
    if (link.held.length > 0 && isRecord(previous)) return false;
    if (link.awaits === 'thrown' && !isRecord(line)) return this.#confirmUpTo(line, 'stack', true);
    if (!link.isLoose && !line.isIndented && !isRecord(line)) {
      // The nearer of two first lines has the stack, and a line with a level is a logger's.
      if (OPENERS.has(shape) || line.parsed.level !== null || !line.parsed.isText) return false;
    }
    return this.#hold(link, line);
  }

  #followPython(link: Link, line: ProgramLine, shape: Shape): boolean {
    if (link.awaits === 'pythonFrame') {
      if (link.role === 'error' && PYTHON_PROGRAM.test(line.text)) link.role = 'uncaught';
      return shape === 'pythonFrame' && this.#confirmUpTo(line, 'pythonException');
    }
    if (link.awaits === 'traceback') return shape === 'traceback' && this.#confirmUpTo(line, 'pythonException');
    if (link.awaits === 'chain') {
      if (shape === 'chain') return this.#confirmUpTo(line, 'traceback');
      return !OPENERS.has(shape) && !isFrame(shape) && this.#hold(link, line);
    }
    if (line.isIndented) return this.#confirmUpTo(line, 'pythonException');
    // A fatal error's frames have no exception under them, and a logger's `info: …` looks like one.
    const isLoggers = shape !== 'exception' && line.parsed.level !== null;
    return PYTHON_EXCEPTION.test(line.text) && !isLoggers && this.#confirmUpTo(line, 'chain');
  }

  #open(awaits: Awaited, line: ProgramLine, role: Role, isLoose = false): void {
    this.#link = { awaits, held: [], role, isLoose, expiresAt: line.end + LONGEST_GAP };
    this.#hold(this.#link, line);
  }

  /** Opens a link under a line whose own role does not depend on it. */
  #anchor(awaits: Awaited, line: ProgramLine, isLoose = line.text.includes(QUOTES_A_PROGRAM)): void {
    this.#link = { awaits, held: [], role: 'inside', isLoose, expiresAt: line.end + LONGEST_GAP };
  }

  #hold(link: Link, line: ProgramLine): true {
    link.held.push(line);
    line.isUndecided = true;
    return true;
  }

  /** The line is inside the report, and so are those held. Then `awaits` may follow. */
  #confirmUpTo(line: ProgramLine, awaits?: Awaited, isLoose = false): true {
    this.#confirm();
    line.role = 'inside';
    if (awaits) this.#anchor(awaits, line, isLoose);
    return true;
  }

  #confirm(): void {
    const { held, role } = this.#link as Link;
    for (const line of held) line.role = line === held[0] ? role : 'inside';
    this.#drop();
  }

  /** What was taken for a source line may itself start a report. */
  #fail(): void {
    const { awaits, held } = this.#link as Link;
    this.#drop();
    if (awaits === 'caret') this.#start(held[1]);
  }

  #drop(): void {
    for (const line of (this.#link as Link).held) line.isUndecided = false;
    this.#link = undefined;
  }
}

const OPENERS = new Set<Shape>([
  ...(['location', 'labelledLocation', 'exception', 'labelledException', 'fatal', 'uncaught', 'heap'] as const),
  ...(['traceback', 'labelledTraceback', 'tracebackTitle', 'pythonFrame', 'trace', 'warning'] as const),
]);

const isException = (shape: Shape): boolean => shape === 'exception' || shape === 'labelledException';

/** Whether a logger's line names an exception, whose message may go on in the next line. */
function isAnchor(record: ProgramLine, next: ProgramLine): boolean {
  if (record.role !== undefined || record.isJson || !record.program.spec.hasTimes || isRecord(next)) return false;
  // A frame needs no link, and another exception would break it.
  if (isFrame(shapeOf(next)) || (shapeOf(next) === 'exception' && !record.text.includes(QUOTES_A_PROGRAM)))
    return false;
  return isRecord(record) && shapeOf(record) === 'labelledException' && !record.program.grouping.isComplete?.(record);
}

/** Whether a record directly under this line may be a source line or a message, as when `JSON.parse` fails. */
export function mayQuote(line: ProgramLine): boolean {
  if (line.text.endsWith('}') || isRecord(line)) return false;
  const shape = shapeOf(line);
  return shape === 'location' || shape === 'labelledLocation' || shape === 'caret' || shape === 'exception';
}

/** Whether a link may be open under this line, whatever came before it. Undefined if that depends on what did. */
export function mayLeaveLinkOpen(line: ProgramLine): boolean | undefined {
  if (line.isJson) return false;
  const shape = shapeOf(line);
  if (OPENERS.has(shape) || shape === 'caret' || shape === 'cause' || shape === 'chain') return true;
  // Python's source lines may look like anything, but its frames are never far above them.
  return shape === 'frame' || shape === 'version' || (line.program.spec.hasTimes && isRecord(line)) ? false : undefined;
}
