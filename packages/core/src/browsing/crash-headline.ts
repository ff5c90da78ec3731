// A crash report starts with a file and line, or with "Traceback", and says what happened further down.

import { causeOf } from '../entries/cause';
import type { Outline } from '../entries/outline';
import type { Parsed } from '../formats/fields/parsed';

/** The error becomes the headline, and the whole report stands below it. */
export function withErrorFirst(outline: Outline, parsed: Parsed): Outline {
  const { headline, details } = outline;
  if (details.length === 0 || (parsed.level !== 'error' && parsed.level !== 'fatal')) return outline;
  const { type, message, isCrash } = causeOf(parsed);
  if (!(isCrash || headline.startsWith('Traceback ')) || headline.includes(message || (type ?? ''))) return outline;
  return { ...outline, headline: [type, message].filter(Boolean).join(': '), details: [headline, ...details] };
}
