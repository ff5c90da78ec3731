// The level that an error report gives its entry.

import { lookUp } from '../fields/json';
import { rankOf } from '../fields/levels';
import type { Parsed } from '../fields/parsed';
import type { Role } from './grouped-line';
import { readReport } from './report';

/** An entry that another writer interrupts may not show its report, so what its first line started goes with it. */
export type ReportKind = 'crash' | 'error';

/** Where loggers keep the stack of an error. */
export const STACK_PATHS = ['stack', 'err.stack', 'error.stack', 'exception', 'exc_info', 'stack_trace'];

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

function holdsReport({ message, stored, isText }: Parsed): boolean {
  const isReport = (text: unknown): boolean =>
    typeof text === 'string' && text.includes('\n') && readReport(text) !== undefined;
  return isReport(message) || (!isText && STACK_PATHS.some((path) => isReport(lookUp(stored, path))));
}
