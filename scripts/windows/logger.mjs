// Writes numbered lines through a real logger that rotates: logger.cjs NAME DIR COUNT
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import pino from 'pino';
import pinoRoll from 'pino-roll';
import { createLogger, format, transports } from 'winston';
import DailyRotateFile from 'winston-daily-rotate-file';

const [name, dir, count] = process.argv.slice(2);
const PADDING = 'x'.repeat(60);

function winstonWith(transport) {
  const logger = createLogger({ format: format.combine(format.timestamp(), format.json()), transports: [transport] });
  return (seq) => logger.info(PADDING, { seq });
}

const LOGGERS = {
  // It renames files that the follower has open.
  winston: () =>
    winstonWith(new transports.File({ filename: join(dir, 'app.log'), maxsize: 8000, maxFiles: 30, tailable: true })),
  'winston-daily-rotate-file': () =>
    winstonWith(new DailyRotateFile({ dirname: dir, filename: 'app-%DATE%.log', maxSize: '8k', zippedArchive: true })),
  async 'pino-roll'() {
    const stream = await pinoRoll({ file: join(dir, 'app.log'), size: '8k' });
    if (stream.fd < 0) await once(stream, 'ready');
    const logger = pino(stream);
    return (seq) => logger.info({ seq }, PADDING);
  },
};

async function main() {
  const log = await LOGGERS[name]();
  for (let seq = 1; seq <= Number(count); seq++) {
    log(seq);
    // Pauses let the logger rotate as it would in a real program.
    if (seq % 10 === 0) await setTimeout(50);
  }
}

void main();
