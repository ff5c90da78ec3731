// The request in a message of text, as morgan, Django, werkzeug and uvicorn hand it to a logger.

import { firstLineOf } from '../../text';
import { LONGEST_HEADER } from './groups';
import { lookUpInText } from './message-fields';
import type { Parsed } from './parsed';

export const REQUEST_FIELDS = ['method', 'url', 'status'];

const METHOD = '(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|CONNECT|TRACE)';
const STATUS = '([1-5]\\d\\d)(?!\\S| (?:ms|bytes)\\b)';
/** Spares most messages the two patterns below. */
const MAY_HAVE_REQUEST = / HTTP\/|[A-Z]{3} (?:\/|http)/;
const QUOTED = new RegExp(`"${METHOD} (\\S+) HTTP/[\\d.]+" ${STATUS}`);
/** Without quotes it counts only where no word of prose leads up to it. */
const BARE = new RegExp(
  `(?<![A-Za-z])(?<!(?:^| )[A-Za-z]+ )${METHOD} ((?:/|https?://)\\S*)(?: HTTP/[\\d.]+)? ${STATUS}`,
);

/** Fields that the entry has already stand, and so do pairs in its message. */
export function addRequestFields({ message, stored }: Parsed): void {
  if (stored.method !== undefined || !MAY_HAVE_REQUEST.test(message)) return;
  const line = firstLineOf(message).slice(0, LONGEST_HEADER);
  const match = QUOTED.exec(line) ?? BARE.exec(line);
  if (!match) return;
  const [, method, url, status] = match;
  for (const [key, value] of Object.entries({ method, url, status: Number(status) }))
    if (lookUpInText(message, key) === undefined) stored[key] ??= value;
}
