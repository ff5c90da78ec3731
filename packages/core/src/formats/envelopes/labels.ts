// Envelopes that only name a line's origin. Any of them may be in colour.

import { stripColours } from '../../text';
import { levelOfWord } from '../fields/levels';
import type { Envelope, Evidence } from './envelope';
import { PM2_JSON } from './json-records';
import { USUAL_TIME } from './time';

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
      return {
        text: line.slice(prefix.length),
        fields: { origin },
        hidden: { context: origin },
        program: origin,
      };
    },
  };
}

const holdsLog = ({ structured, hasStackFrame }: Evidence): boolean => structured >= 0.25 || hasStackFrame;

const PM2_PREFIX = /^(?:(\d[\d:./TZ +-]{7,34}) )?(\d{1,4}\|[^\s|]{1,60}|PM2) +\|(?: |$)/;
const PM2_COLOUR = /\x1b\[[\d;]*m(?=\d{1,4}\||PM2 )/;

/** With `--timestamp`, a time comes before the label, but not in the old lines that pm2 prints first. */
export const PM2_LABEL: Envelope = {
  name: 'pm2 logs label',
  mayHold: [PM2_JSON, USUAL_TIME],
  open(stored, times) {
    const line = stripColours(stored);
    const match = PM2_PREFIX.exec(line);
    if (!match) return undefined;
    const [prefix, time, origin] = match;
    return {
      text: line.slice(prefix.length),
      stamp: time ? times.readStamp(time) : undefined,
      fields: { origin },
      hidden: { context: origin },
      // pm2 tells a program's two streams apart by colour alone.
      program: origin + (PM2_COLOUR.exec(stored)?.[0] ?? ''),
    };
  },
  samples: [
    ['0|shop     | hi', 'hi', { origin: '0|shop' }],
    ['\x1b[31m12|worker | \x1b[39m    at run', '    at run', { origin: '12|worker' }],
    ['2026-03-10-14:30:05 0|shop  | hi', 'hi', { origin: '0|shop' }],
  ],
};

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
export const BRACKETED_LABEL: Envelope = {
  mayStartEntry: true,
  ...label(
    'bracketed label',
    /^\[(\d{1,2}|[A-Za-z][\w:@/.-]{0,59}) *\](?: |$)/,
    [
      ['[0] hi', 'hi', { origin: '0' }],
      ['\x1b[34m[watch:css]\x1b[39m hi', 'hi', { origin: 'watch:css' }],
    ],
    (evidence) => holdsLog(evidence) || /^\[\d\]|^\x1b\[[\d;]*m\[[^\]]+\]\x1b/.test(evidence.line),
  ),
};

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
