import { CRI } from './cri';
import type { Envelope, Opened, StampReader } from './envelope';
import { DOCKER, JOURNALD, PM2_JSON } from './json-records';
import { BRACKETED_LABEL, COMPOSE_LABEL, KUBECTL_LABEL, PM2_LABEL, STERN_LABEL } from './labels';
import { SYSLOG_3164, SYSLOG_5424, SYSLOG_ISO, SYSLOG_MONOTONIC, SYSLOG_WITHOUT_TAG } from './syslog';
import { OTHER_TIME, TIME, USUAL_TIME } from './time';
export const ENVELOPES: Envelope[] = [
  DOCKER,
  JOURNALD,
  PM2_JSON,
  CRI,
  SYSLOG_5424,
  SYSLOG_3164,
  SYSLOG_ISO,
  SYSLOG_WITHOUT_TAG,
  SYSLOG_MONOTONIC,
  PM2_LABEL,
  KUBECTL_LABEL,
  COMPOSE_LABEL,
  TIME,
  OTHER_TIME,
  BRACKETED_LABEL,
  STERN_LABEL,
  USUAL_TIME,
];

/** The first envelope of the line that nothing else looks like. */
export function openEvident(line: string, times: StampReader): Opened | undefined {
  for (const { open, isLikely, isRecord } of ENVELOPES) {
    const opened = isLikely || isRecord ? undefined : open(line, times);
    if (opened) return opened;
  }
  return undefined;
}
