// The loggers whose records can be told by their keys, and where each puts its time, level and message.

import { type Fields, isObject } from './json';
import type { Level } from './levels';

export interface Logger {
  name: string;
  /** `keys` are the record's, in the order in which they were written. */
  wrote(record: Fields, keys: string[]): boolean;
  /** The keys that its records start with, for a logger whose level is not under `level`. */
  opensWith?: string[];
  /** Paths, in order of preference. */
  time: string[];
  level: string[];
  message: string[];
  /** The level of a record that states none. */
  impliedLevel?: Level;
  /** For a logger with a scale of its own: what each number under `level` means, where its other keys name no level. */
  scale?: Level[];
  /** Lines that say `lost` as an error at 10:00 UTC on 10 March 2026, most with look-alikes in their payload. */
  samples: string[];
}

const AT = '"2026-03-10T10:00:00.000Z"';
const OTHER = '"2020-01-01T00:00:00Z"';

/** The types of consola's records, by their number. */
const CONSOLA_TYPES = [
  ['fatal', 'error'],
  ['warn'],
  ['log'],
  ['info', 'success', 'fail', 'ready', 'start', 'box'],
  ['debug'],
  ['trace'],
];

/** The first that fits is taken, so those with the surest signs come first. */
export const LOGGERS: Logger[] = [
  {
    // Its numbers are not syslog's, so the name of the type decides.
    name: 'consola',
    wrote: ({ type, level, args }, keys) =>
      typeof type === 'string' &&
      ((keys[0] === 'date' && Array.isArray(args)) ||
        (typeof level === 'number' && CONSOLA_TYPES[level]?.includes(type))),
    opensWith: ['date'],
    time: [],
    level: ['type'],
    scale: ['error', 'warn', 'info', 'info', 'debug', 'trace'],
    message: ['message', 'args'],
    samples: [
      `{"date":${AT},"args":["lost"],"type":"error","level":0,"tag":""}`,
      `{"date":${AT},"args":["lost"],"type":"outage","level":0,"tag":""}`,
    ],
  },
  {
    name: 'pino',
    wrote: (record, keys) =>
      keys[0] === 'level' &&
      keys[1] === 'time' &&
      (typeof record.level === 'number' || 'msg' in record || 'pid' in record),
    time: ['time'],
    level: ['level'],
    message: ['msg', 'message'],
    samples: [
      `{"level":50,"time":1773136800000,"pid":7,"hostname":"h","timestamp":${OTHER},"message":"x","levelname":"INFO","msg":"lost"}`,
      `{"level":"error","time":${AT},"404":1,"@t":${OTHER},"@timestamp":${OTHER},"msg":"lost"}`,
    ],
  },
  {
    // With the time or the level under another name.
    name: 'pino',
    wrote: (_, keys) => keys[0] === 'level' && keys[1] === 'timestamp' && keys[2] === 'pid',
    time: ['timestamp'],
    level: ['level'],
    message: ['msg', 'message'],
    samples: [`{"level":50,"timestamp":${AT},"pid":7,"time":${OTHER},"msg":"lost"}`],
  },
  {
    name: 'pino',
    wrote: (_, keys) => keys[0] === 'severity' && (keys[1] === 'time' || (keys[1] === 'level' && keys[2] === 'time')),
    opensWith: ['severity'],
    time: ['time'],
    level: ['severity', 'level'],
    message: ['msg', 'message'],
    samples: [`{"severity":"ERROR","level":50,"time":1773136800000,"timestamp":${OTHER},"message":"lost"}`],
  },
  {
    name: 'bunyan',
    wrote: (record) => typeof record.level === 'number' && 'time' in record && ('v' in record || 'pid' in record),
    time: ['time'],
    level: ['level'],
    message: ['msg'],
    samples: [`{"name":"shop","hostname":"h","pid":7,"level":50,"timestamp":${OTHER},"msg":"lost","time":${AT},"v":0}`],
  },
  {
    name: 'zap',
    wrote: (_, keys) => keys[0] === 'level' && keys[1] === 'ts',
    time: ['ts'],
    level: ['level'],
    message: ['msg', 'message'],
    samples: [
      `{"level":"error","ts":1773136800.0,"caller":"a.go:1","msg":"lost","time":${OTHER},"timestamp":${OTHER},"message":"x"}`,
    ],
  },
  {
    name: 'slog',
    wrote: (record, keys) => keys[0] === 'time' && keys[1] === 'level' && 'msg' in record,
    time: ['time'],
    level: ['level'],
    message: ['msg'],
    samples: [
      `{"time":${AT},"level":"ERROR","msg":"lost","timestamp":${OTHER},"message":"x"}`,
      `time=${AT} level=error msg=lost timestamp=${OTHER} message=x`,
    ],
  },
  {
    name: 'Serilog compact',
    wrote: (record, keys) => keys[0] === '@t' || ('@t' in record && ('@mt' in record || '@m' in record)),
    opensWith: ['@t'],
    time: ['@t'],
    level: ['@l'],
    message: ['@m', '@mt'],
    impliedLevel: 'info',
    samples: [`{"@t":${AT},"@mt":"lost","@l":"Error","Level":7,"level":"debug","Timestamp":${OTHER},"Message":"x"}`],
  },
  {
    name: 'Serilog',
    wrote: (record) =>
      'Timestamp' in record && 'Level' in record && ('MessageTemplate' in record || 'RenderedMessage' in record),
    opensWith: ['Timestamp'],
    time: ['Timestamp'],
    level: ['Level'],
    message: ['RenderedMessage', 'MessageTemplate'],
    samples: [`{"Timestamp":${AT},"Level":"Error","MessageTemplate":"lost","level":"info","message":"x"}`],
  },
  {
    name: 'MongoDB',
    wrote: (record, keys) => keys[0] === 't' && keys[1] === 's' && isObject(record.t),
    opensWith: ['t'],
    time: ['t'],
    level: ['s'],
    message: ['msg'],
    samples: [`{"t":{"$date":${AT}},"s":"E","c":"NETWORK","id":1,"ctx":"main","msg":"lost","attr":{"level":"info"}}`],
  },
  {
    name: 'PostgreSQL',
    wrote: (record) => 'error_severity' in record,
    opensWith: [],
    time: ['timestamp'],
    level: ['error_severity'],
    message: ['message'],
    samples: ['{"timestamp":"2026-03-10 10:00:00.000 UTC","pid":7,"error_severity":"ERROR","message":"lost"}'],
  },
  {
    // It numbers the arguments of the call.
    name: 'tslog',
    wrote: (record) => isObject(record._meta) && 'logLevelName' in record._meta,
    opensWith: [],
    time: ['_meta.date'],
    level: ['_meta.logLevelName'],
    message: ['0', 'message'],
    samples: [`{"0":"lost","_meta":{"runtime":"Nodejs","date":${AT},"logLevelId":5,"logLevelName":"ERROR"}}`],
  },
  {
    name: 'hclog',
    wrote: (record) => '@level' in record && '@message' in record,
    opensWith: ['@level', '@caller'],
    time: ['@timestamp'],
    level: ['@level'],
    message: ['@message'],
    samples: [`{"@level":"error","@message":"lost","@timestamp":${AT},"level":"info","message":"x"}`],
  },
  {
    name: 'winston logstash',
    wrote: (record) => isObject(record['@fields']),
    opensWith: ['@fields', '@message'],
    time: ['@timestamp'],
    level: ['@fields.level'],
    message: ['@message'],
    samples: [`{"@fields":{"level":"error","time":${OTHER}},"@message":"lost","@timestamp":${AT}}`],
  },
  {
    name: 'ECS',
    wrote: (record) =>
      '@timestamp' in record && ('log.level' in record || (isObject(record.log) && 'level' in record.log)),
    opensWith: ['@timestamp', 'log.level'],
    time: ['@timestamp'],
    level: ['log.level'],
    message: ['message'],
    samples: [
      `{"@timestamp":${AT},"log.level":"error","message":"lost","ecs.version":"8.10.0","level":"info","msg":"x"}`,
      `{"@timestamp":${AT},"log":{"level":"error"},"message":"lost","severity":"info"}`,
    ],
  },
  {
    name: 'Logstash encoder',
    wrote: (record, keys) => keys[0] === '@timestamp' && '@version' in record,
    time: ['@timestamp'],
    level: ['level'],
    message: ['message'],
    samples: [`{"@timestamp":${AT},"@version":"1","message":"lost","level":"ERROR","timestamp":${OTHER},"msg":"x"}`],
  },
  {
    name: 'Monolog',
    wrote: (record) => 'level_name' in record && 'datetime' in record,
    opensWith: ['message'],
    time: ['datetime'],
    level: ['level_name'],
    message: ['message'],
    samples: [`{"message":"lost","context":{},"level":400,"level_name":"ERROR","datetime":${AT},"timestamp":${OTHER}}`],
  },
  {
    name: 'Python',
    wrote: (record) => 'levelname' in record || 'levelno' in record,
    opensWith: ['asctime', 'levelname', 'created'],
    time: ['asctime', 'timestamp', 'created'],
    level: ['levelname', 'levelno'],
    message: ['message', 'msg'],
    samples: [
      `{"asctime": "2026-03-10 10:00:00,000", "levelname": "ERROR", "msg": "%s", "message": "lost", "level": "info", "timestamp": ${OTHER}}`,
      '{"created": 1773136800.0, "levelno": 40, "message": "lost", "ratio": NaN}',
    ],
  },
  {
    name: 'loguru',
    wrote: (record) => 'text' in record && isObject(record.record) && isObject(record.record.level),
    opensWith: ['text'],
    time: ['record.time.timestamp'],
    level: ['record.level.name'],
    message: ['record.message'],
    samples: [
      '{"text": "ERROR | lost\\n", "record": {"level": {"name": "ERROR", "no": 40}, "message": "lost", "time": {"timestamp": 1773136800.0}}}',
    ],
  },
  {
    name: 'log4js',
    wrote: (record) => 'startTime' in record && 'categoryName' in record,
    time: ['startTime'],
    level: ['level'],
    message: ['data'],
    samples: [
      `{"startTime":${AT},"categoryName":"shop","data":["lost"],"level":{"level":40000,"levelStr":"ERROR"},"time":${OTHER}}`,
    ],
  },
  {
    name: 'Rust tracing',
    wrote: (record, keys) => keys[0] === 'timestamp' && 'level' in record && isObject(record.fields),
    time: ['timestamp'],
    level: ['level'],
    message: ['message', 'fields.message'],
    samples: [`{"timestamp":${AT},"level":"ERROR","fields":{"message":"lost"},"target":"net","event":"x"}`],
  },
  {
    name: 'Google Cloud',
    wrote: (record, keys) =>
      'severity' in record &&
      (keys[0] === 'severity' || 'logName' in record || 'jsonPayload' in record || 'textPayload' in record),
    opensWith: ['severity', 'insertId'],
    time: ['timestamp', 'time'],
    level: ['severity'],
    message: ['message', 'textPayload', 'jsonPayload.message', 'jsonPayload.msg'],
    samples: [
      `{"severity":"ERROR","timestamp":${AT},"message":"lost","level":"info","msg":"x"}`,
      `{"insertId":"a","jsonPayload":{"message":"lost"},"severity":500,"timestamp":${AT},"receiveTimestamp":${OTHER}}`,
    ],
  },
  {
    name: 'zerolog',
    wrote: (record, keys) =>
      keys[0] === 'level' &&
      keys[1] !== 'timestamp' &&
      'time' in record &&
      (keys[1] === 'time' || keys[keys.length - 1] === 'message'),
    time: ['time'],
    level: ['level'],
    message: ['message'],
    samples: [`{"level":"error","msg":"x","timestamp":${OTHER},"time":${AT},"message":"lost"}`],
  },
  {
    name: 'structlog',
    // winston sorts its keys, so that a `message` of its own comes after an `event`.
    wrote: (record, keys) =>
      typeof record.event === 'string' &&
      'level' in record &&
      'timestamp' in record &&
      !('msg' in record) &&
      (!('message' in record) ||
        (keys.indexOf('message') < keys.indexOf('event') && keys.indexOf('event') < keys.indexOf('level'))),
    time: ['timestamp'],
    level: ['level'],
    message: ['event'],
    samples: [`{"message": "x", "time": ${OTHER}, "event": "lost", "level": "error", "timestamp": ${AT}}`],
  },
  {
    name: 'NestJS',
    wrote: (_, keys) => keys[0] === 'level' && keys[1] === 'pid' && keys[2] === 'timestamp' && keys[3] === 'message',
    time: ['timestamp'],
    level: ['level'],
    message: ['message'],
    samples: ['{"level":"error","pid":7,"timestamp":1773136800000,"message":"lost","context":"Shop"}'],
  },
  {
    name: 'winston',
    wrote: (record) => typeof record.level === 'string' && 'message' in record && 'timestamp' in record,
    time: ['timestamp'],
    level: ['level'],
    message: ['message'],
    samples: [
      `{"Level":"info","event":"x","level":"error","message":"lost","msg":"x","pid":7,"severity":"info","time":${OTHER},"timestamp":${AT}}`,
      `{"level":"error","message":{"text":"lost"},"timestamp":${AT}}`,
    ],
  },
  {
    name: 'logrus',
    wrote: (record) => 'level' in record && 'msg' in record && 'time' in record,
    time: ['time'],
    level: ['level'],
    message: ['msg'],
    samples: [`{"Level":"info","level":"error","msg":"lost","time":${AT},"timestamp":${OTHER}}`],
  },
  {
    name: 'OpenTelemetry',
    wrote: (record) =>
      'severityNumber' in record ||
      'severityText' in record ||
      'timeUnixNano' in record ||
      'observedTimeUnixNano' in record,
    opensWith: ['timeUnixNano', 'observedTimeUnixNano'],
    time: ['timeUnixNano', 'timestamp', 'observedTimeUnixNano'],
    level: ['severityNumber', 'severityText'],
    message: ['body.stringValue', 'body'],
    samples: [
      '{"timeUnixNano":"1773136800000000000","severityNumber":17,"body":{"stringValue":"lost"}}',
      '{"timeUnixNano":"0","observedTimeUnixNano":"1773136800000000000","severityNumber":"SEVERITY_NUMBER_ERROR2","body":{"stringValue":"lost"}}',
      '{"resource":{},"timestamp":1773136800000000,"severityText":"ERROR","body":"lost"}',
    ],
  },
  {
    name: 'OpenTelemetry',
    wrote: (record) => 'severity_number' in record || ('severity_text' in record && 'body' in record),
    opensWith: ['time_unix_nano', 'body'],
    time: ['time_unix_nano', 'timestamp', 'observed_time_unix_nano', 'observed_timestamp'],
    level: ['severity_number', 'severity_text'],
    message: ['body.string_value', 'body'],
    samples: [
      `{"body": "lost", "severity_number": "<SeverityNumber.ERROR: 17>", "timestamp": ${AT}, "observed_timestamp": ${OTHER}}`,
    ],
  },
  {
    name: 'OpenTelemetry',
    wrote: (record) => 'Body' in record && ('SeverityNumber' in record || 'SeverityText' in record),
    opensWith: ['Timestamp'],
    time: ['Timestamp', 'ObservedTimestamp'],
    level: ['SeverityNumber', 'SeverityText', 'Severity'],
    message: ['Body.Value', 'Body'],
    samples: [`{"Timestamp":${AT},"Severity":17,"SeverityText":"ERROR","Body":{"Type":"String","Value":"lost"}}`],
  },
  {
    name: 'short keys',
    wrote: (record, keys) =>
      (('l' in record && 'm' in record) || ('L' in record && 'M' in record) || 'lvl' in record) &&
      (keys[0].length === 1 || !('level' in record)),
    opensWith: ['t', 'l', 'T', 'L', 'lvl'],
    time: ['t', 'T', 'ts'],
    level: ['lvl', 'l', 'L'],
    message: ['msg', 'm', 'M'],
    samples: [
      '{"t":1773136800000,"l":"E","m":"lost","data":"x"}',
      `{"L":"ERROR","T":${AT},"M":"lost","timestamp":${OTHER}}`,
      `t=${AT} lvl=eror msg=lost level=info`,
    ],
  },
];

export function findLogger(record: Fields, keys: string[]): Logger | undefined {
  for (const logger of LOGGERS) if (logger.wrote(record, keys)) return logger;
  return undefined;
}

/** Without keys that start with a digit, since an object puts integers first wherever they were written. */
export function keysInOrder(record: Fields): string[] {
  const keys = Object.keys(record);
  return keys.length > 0 && isDigit(keys[0].charCodeAt(0)) ? keys.filter((key) => !isDigit(key.charCodeAt(0))) : keys;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}
