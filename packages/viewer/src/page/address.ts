// The address holds the view, so that Back, Forward and links work. Links are kept, so its keys must stay.

import { useEffect, useState } from 'preact/hooks';

const KEYS = ['filter', 'level', 'since', 'until', 'series', 'view', 'entry'] as const;

export interface Address {
  filter: string;
  level: string;
  since: string;
  until: string;
  series: string[];
  /** `errors`, `patterns`, or else the entries. */
  view: string;
  /** The place of the entry that is open. */
  entry: string;
}

/** With `replaces`, Back does not stop at the address that is left. */
export type Go = (change: Partial<Address>, replaces?: boolean) => void;

export const EVERYTHING: Address = { filter: '', level: '', since: '', until: '', series: [], view: '', entry: '' };

function readAddress(): Address {
  const query = new URLSearchParams(location.search);
  const entries = KEYS.map((key) => [key, key === 'series' ? query.getAll(key) : (query.get(key) ?? '')]);
  return Object.fromEntries(entries);
}

export function linkTo(address: Address): string {
  const query = new URLSearchParams(
    KEYS.flatMap((key) => [address[key]].flat().flatMap((value) => (value ? [[key, value]] : []))),
  );
  return location.origin + location.pathname + (query.size > 0 ? `?${query}` : '');
}

/** The server has traded it for a cookie. */
export function dropToken(): void {
  if (new URLSearchParams(location.search).has('token')) history.replaceState(null, '', linkTo(readAddress()));
}

export function useAddress(): [Address, Go] {
  const [address, setAddress] = useState(readAddress);
  useEffect(() => {
    const onMove = (): void => setAddress(readAddress());
    addEventListener('popstate', onMove);
    return () => removeEventListener('popstate', onMove);
  }, []);
  const go: Go = (change, replaces) => {
    const link = linkTo({ ...readAddress(), ...change });
    history[replaces || link === location.href ? 'replaceState' : 'pushState'](null, '', link);
    setAddress(readAddress());
  };
  return [address, go];
}

/** Both must hold. */
export function withFilter(filter: string, expression: string): string {
  const grouped = (text: string): string =>
    /\bor\b|\|\|/i.test(text.replace(/"(?:[^"\\]|\\.)*"/g, '')) ? `(${text})` : text;
  return filter.trim() === '' ? expression : `${grouped(filter.trim())} and ${grouped(expression)}`;
}

export function negated(expression: string): string {
  if (/^not has\([^()]*\)$|^not :message~\.$/.test(expression)) return expression.slice('not '.length);
  return / and /.test(expression.replace(/"(?:[^"\\]|\\.)*"/g, '')) ? `not (${expression})` : `not ${expression}`;
}
