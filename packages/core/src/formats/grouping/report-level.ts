// The level that an error report gives its entry.

import { rankOf } from '../fields/levels';
import { fieldsInText } from '../fields/message-fields';
import type { Parsed } from '../fields/parsed';
import type { Role } from './grouped-line';
import { readReport } from './report';

/** An entry that another writer interrupts may not show its report, so what its first line started goes with it. */
export type ReportKind = 'crash' | 'error';

/** The keys under which loggers keep the stack of an error, at any depth up to DEEPEST_STACK. */
const STACK_KEY = /(?:^|\.)(?:stack|stack_?[Tt]race|exception|exc_info|traceback|err|error|@x)$/;
const DEEPEST_STACK = 3;

export function reportKindOf(role: Role | undefined): ReportKind | undefined {
  if (role === undefined || role === 'inside' || role === 'notice') return undefined;
  return role === 'crash' || role === 'uncaught' ? 'crash' : 'error';
}

/** A crash is an error or worse. Any other report makes an error of an entry that states no level. */
export function withReportLevel(parsed: Parsed, known?: ReportKind): Parsed {
  const isError =
    parsed.level === null
      ? known !== undefined || holdsReport(parsed)
      : known === 'crash' && rankOf(parsed.level) < rankOf('error');
  return isError ? { ...parsed, level: 'error' } : parsed;
}

function holdsReport(parsed: Parsed): boolean {
  return [parsed.message, ...stacksIn(parsed)].some((text) => text.includes('\n') && readReport(text) !== undefined);
}

/** The fields that may hold a stack, the shallowest first. */
export function stacksIn({ stored, message, isText }: Parsed): string[] {
  const stacks: string[] = [];
  // winston's simple format puts its fields after the message.
  let objects: object[] = [isText && message.includes('"stack":') ? { ...stored, ...fieldsInText(message) } : stored];
  for (let depth = 0; depth < DEEPEST_STACK && objects.length > 0; depth++) {
    const inner: object[] = [];
    for (const object of objects)
      for (const key of Object.keys(object)) {
        const value = (object as Record<string, unknown>)[key];
        // NestJS keeps its stack in an array.
        const text = key === 'stack' && Array.isArray(value) ? value[0] : value;
        if (typeof text === 'object' && text !== null) inner.push(text);
        else if (typeof text === 'string' && text.includes('\n') && STACK_KEY.test(key)) stacks.push(text);
      }
    objects = inner;
  }
  return stacks;
}
