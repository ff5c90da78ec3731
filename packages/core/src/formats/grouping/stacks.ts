// The lines that runtimes print for an error.

const FRAME =
  /^\s*(?:at (?:.*[(:].*(?:\)|\d)(?: \{| ~?\[.*\])?|<anonymous>)\s*$|File ".+", line \d|from \S+:\d+|#\d+ (?:\/|\{main\}|\[internal)|\.\.\. \d+ (?:more|common frames omitted|lines matching))|^\t\S+\.go:\d|^\s+\d+: 0x[\da-f]+ /;
const AFTER_FRAMES =
  /^(?:[}\])]+[,;]?$|Caused by:|Suppressed:|During handling of the above|The above exception was|Stack trace:$)/;
const GO_TRACE = /^(?:goroutine \d+ \[|created by \S|\[signal |[\w./-]+\.[\w.()*[\]-]+\(.*\)$|exit status \d+$)/;
const EXCEPTION =
  /^(?:Uncaught |Unhandled exception\. |Exception in thread "[^"]*" )?(?:[\w$]+\.)*(?:[A-Z][\w$]*)?(?:Error|Exception)(?: \[\w+\])?(?::|$)/;
export const PYTHON_TRACEBACK = 'Traceback (most recent call last):';
/** No frame is longer, and the patterns backtrack. */
const LONGEST_FRAME = 1000;

export function isStackFrame(text: string): boolean {
  return text.length <= LONGEST_FRAME && FRAME.test(text);
}

/** Whether a line that says no level is the first of an error's. */
export function opensStack(text: string): boolean {
  return text === PYTHON_TRACEBACK || EXCEPTION.test(text.slice(0, LONGEST_FRAME));
}

/** Whether an unindented line is, under some first line, a later line of its stack. */
export function mayBeInStack(text: string): boolean {
  const start = text.slice(0, LONGEST_FRAME);
  return isStackFrame(text) || AFTER_FRAMES.test(start) || GO_TRACE.test(start) || opensStack(text);
}

/** Whether such a line belongs to the stack that has this first line, and so far this last one. */
export function isInStack(text: string, first: string, last: string, isMultiLine: boolean): boolean {
  if (isStackFrame(text)) return true;
  if (AFTER_FRAMES.test(text)) return isMultiLine;
  if (!opensStack(text)) return /^(?:panic|fatal error): /.test(first);
  // Python names the exception after its frames, and then may go on to the next of a chain.
  return first === PYTHON_TRACEBACK && (text === first ? AFTER_FRAMES.test(last) : /^\s/.test(last));
}
