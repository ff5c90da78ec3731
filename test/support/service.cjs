// A service for pm2 to run. It logs to its standard streams through the logger in $LOGGER, once the file $GO exists.
const { existsSync } = require('node:fs');

function winston(makeFormat) {
  const { createLogger, format, transports } = require('winston');
  const logger = createLogger({
    format: format.combine(format.timestamp(), ...makeFormat(format)),
    transports: [new transports.Console()],
  });
  return { info: (text) => logger.info(text), error: (text, { stack }) => logger.error(text, { stack }) };
}

const LOGGERS = {
  pino() {
    const logger = require('pino')(process.stdout);
    return { info: (text) => logger.info(text), error: (text, err) => logger.error({ err }, text) };
  },
  json: () => winston((format) => [format.json()]),
  prettyPrint: () => winston((format) => [format.prettyPrint()]),
  printf: () =>
    winston((format) => [
      format.colorize(),
      format.printf(
        ({ timestamp, level, message, stack }) => `${timestamp} ${level}: ${message}${stack ? `\n${stack}` : ''}`,
      ),
    ]),
  console: () => ({ info: console.log, error: (text, error) => console.error(Object.assign(error, { code: text })) }),
};

const logger = LOGGERS[process.env.LOGGER]();
const waiting = setInterval(() => {
  if (!existsSync(process.env.GO)) return;
  clearInterval(waiting);
  logger.info('listening, with no error');
  logger.error(`failed in ${process.env.name}`, new Error('boom'));
  logger.info('done');
  setInterval(() => {}, 1000);
}, 20);
