import type { View } from '@get-logs/core/browsing/plain';
import type { Activity } from './activity';
import type { Address, Go } from './address';
import type { Clock } from './clock';

/** What every part of the page is given. */
export interface Session {
  address: Address;
  view: View;
  clock: Clock;
  activity: Activity;
  go: Go;
  /** Adds an expression to the filter, and shows the entries that meet it. */
  keep(expression: string): void;
  /** Adds its opposite, and stays in the same tab. */
  drop(expression: string): void;
}

export const LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'] as const;
