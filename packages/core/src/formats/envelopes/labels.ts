// Envelopes that only name a line's origin. Any of them may be in colour.

import { stripColours } from '../../text';
import { levelOfWord } from '../levels';
import type { Envelope, Evidence } from './envelope';

function label(name: string, pattern: RegExp, samples: Envelope['samples'], isLikely?: Envelope['isLikely']): Envelope {
  return {
    name,
    isLikely,
    samples,
    open(stored) {
      const line = stripColours(stored);
      const match = pattern.exec(line);
      if (!match || levelOfWord(match[1])) return undefined;
      const [prefix, origin] = match;
      // pm2 tells a program's two streams apart by colour alone.
      const colour = stored.startsWith('\x1b') ? stored.slice(0, stored.indexOf('m') + 1) : '';
      return {
        text: line.slice(prefix.length),
        fields: { origin },
        hidden: { context: origin },
        program: origin + colour,
      };
    },
  };
}

const holdsLog = ({ structured, hasStackFrame }: Evidence): boolean => structured >= 0.25 || hasStackFrame;

export const PM2_LABEL = label('pm2 logs label', /^(\d{1,4}\|[^\s|]{1,60}|PM2) +\|(?: |$)/, [
  ['0|shop     | hi', 'hi', { origin: '0|shop' }],
  ['\x1b[31m12|worker | \x1b[39m    at run', '    at run', { origin: '12|worker' }],
]);

export const KUBECTL_LABEL = label('kubectl label', /^\[(pod\/[\w.-]+\/[\w.-]+)\](?: |$)/, [
  ['[pod/shop-6d9f7c5b8-x2k4q/api] hi', 'hi', { origin: 'pod/shop-6d9f7c5b8-x2k4q/api' }],
]);

/** Swarm puts a task and a node there, and Foreman a process's name and number. */
export const COMPOSE_LABEL = label(
  'Compose label',
  /^([A-Za-z][\w.@-]{0,127}) +\|(?: |$)/,
  [
    ['api-1  | hi', 'hi', { origin: 'api-1' }],
    ['\x1b[36mshop_db_1  |\x1b[0m hi', 'hi', { origin: 'shop_db_1' }],
  ],
  (evidence) => holdsLog(evidence) || evidence.levelled >= 0.5 || /^\S+[-_.]\d+ +\|/.test(stripColours(evidence.line)),
);

/** From concurrently. A logger's thread looks the same, so a level after it proves nothing. */
export const BRACKETED_LABEL = label(
  'bracketed label',
  /^\[(\d{1,2}|[A-Za-z][\w:@/.-]{0,59}) *\](?: |$)/,
  [
    ['[0] hi', 'hi', { origin: '0' }],
    ['\x1b[34m[watch:css]\x1b[39m hi', 'hi', { origin: 'watch:css' }],
  ],
  (evidence) => holdsLog(evidence) || /^\[\d\]|^\x1b\[[\d;]*m\[[^\]]+\]\x1b/.test(evidence.line),
);

/** A pod and its container, perhaps after a namespace. Pods end in a number or in five generated characters. */
export const STERN_LABEL = label(
  'stern label',
  /^((?:[a-z][a-z\d-]* )?[a-z][a-z\d.-]*-(?:[bcdfghj-np-tv-z\d]{5}|\d{1,3}) [a-z][a-z\d-]*)(?: |$)/,
  [
    ['shop-6d9f7c5b8-x2k4q api hi', 'hi', { origin: 'shop-6d9f7c5b8-x2k4q api' }],
    ['\x1b[32mprod\x1b[0m \x1b[32mdb-0\x1b[0m \x1b[36mpostgres\x1b[0m hi', 'hi', { origin: 'prod db-0 postgres' }],
  ],
  (evidence) => holdsLog(evidence) || /-[a-z\d]{8,10}-[a-z\d]{5} /.test(stripColours(evidence.line)),
);
