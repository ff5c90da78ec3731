// Envelopes that are a JSON record, with the program's line as one of its values.

import { type Fields, isObject, parseJson } from '../fields/json';
import { levelOfValue } from '../fields/levels';
import { type Envelope, isShortPart } from './envelope';

const LINE_END = /\r?\n$/;

/** `mark` is in every such record, and spares most other lines a parse. */
function recordWith(mark: string, line: string): Fields | undefined {
  const record = line.charCodeAt(0) === 123 && line.includes(mark) ? parseJson(line) : undefined;
  return isObject(record) ? record : undefined;
}

export const DOCKER: Envelope = {
  name: 'Docker json-file',
  isRecord: true,
  splitsLines: true,
  escapedAfter: '{"log":"',
  open(line, times) {
    const { log, time, ...fields } = recordWith('"log"', line) ?? {};
    if (typeof log !== 'string' || typeof fields.stream !== 'string' || time === undefined) return undefined;
    const text = log.replace(LINE_END, '');
    // Collectors that ship these records on have joined the parts, and often drop the line end.
    const isPart = text === log && Object.keys(fields).every((key) => key === 'stream' || key === 'attrs');
    const mayBeLast = isPart && isShortPart(text);
    return {
      text,
      stamp: times.readStamp(time),
      fields,
      hidden: { log, time },
      program: fields.stream,
      isPart,
      mayBeLast,
    };
  },
  samples: [
    [
      '{"log":"a \\u0026 b\\n","stream":"stderr","time":"2026-03-10T14:30:05.123456789Z"}',
      'a & b',
      { stream: 'stderr' },
    ],
  ],
};

/** journalctl writes a message that is not plain text as its bytes, and without `--all` a long one as null. */
function textOfJournalMessage(message: unknown): unknown {
  if (message === null) return '[left out by journalctl]';
  return Array.isArray(message) && typeof message[0] === 'number' ? Buffer.from(message).toString() : message;
}

export const JOURNALD: Envelope = {
  name: 'journald JSON',
  isRecord: true,
  splitsLines: true,
  keys: {
    text: 'MESSAGE',
    time: '__REALTIME_TIMESTAMP',
    writer: [
      'PRIORITY',
      'CONTAINER_NAME',
      'SYSLOG_IDENTIFIER',
      '_SYSTEMD_UNIT',
      '_HOSTNAME',
      '_PID',
      '_LINE_BREAK',
      'CONTAINER_PARTIAL_MESSAGE',
    ],
  },
  open(line, times) {
    const { MESSAGE, PRIORITY, __REALTIME_TIMESTAMP, ...fields } = recordWith('"__REALTIME_TIMESTAMP"', line) ?? {};
    const text = textOfJournalMessage(MESSAGE);
    if (typeof text !== 'string' || __REALTIME_TIMESTAMP === undefined) return undefined;
    const program = String(fields.CONTAINER_NAME ?? fields.SYSLOG_IDENTIFIER ?? fields._SYSTEMD_UNIT ?? '');
    return {
      text: text.replace(LINE_END, ''),
      stamp: times.readStamp(__REALTIME_TIMESTAMP),
      level: levelOfValue(PRIORITY),
      fields,
      hidden: { MESSAGE, PRIORITY, __REALTIME_TIMESTAMP },
      program,
      writer: `${program} ${fields._HOSTNAME} ${fields._PID}`,
      isPart: fields._LINE_BREAK === 'line-max' || fields.CONTAINER_PARTIAL_MESSAGE === 'true',
      isLeftOut: MESSAGE === null,
    };
  },
  samples: [
    ['{"__REALTIME_TIMESTAMP":"1773153005123456","PRIORITY":"6","_PID":"7","MESSAGE":"hi"}', 'hi', { _PID: '7' }],
    ['{"__REALTIME_TIMESTAMP":"1773153005123456","MESSAGE":[104,105]}', 'hi'],
  ],
};

export const PM2_JSON: Envelope = {
  name: 'pm2 JSON',
  isRecord: true,
  open(line, times) {
    const { message, timestamp, ...fields } = recordWith('"process_id"', line) ?? {};
    if (typeof message !== 'string' || typeof fields.app_name !== 'string') return undefined;
    const program = `${fields.app_name} ${fields.type}`;
    return {
      text: message.replace(LINE_END, ''),
      stamp: times.readStamp(timestamp),
      fields,
      hidden: { timestamp },
      program,
      writer: `${program} ${fields.process_id}`,
    };
  },
  samples: [
    [
      '{"message":"hi\\n","timestamp":"2026-03-10T14:30:05.123Z","type":"out","process_id":0,"app_name":"shop"}',
      'hi',
      { app_name: 'shop' },
    ],
  ],
};
