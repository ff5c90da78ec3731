// Real programs that fail, and real loggers, for the tests of error reports.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder, ROOT } from './files';

/** The lines that a program writes to one file as both its outputs. */
export async function outputOf(source, { name = 'app.cjs', command = process.execPath, flags = [] } = {}) {
  const dir = folder({ [name]: source });
  const output = openSync(join(dir, 'out'), 'a');
  const env = { PATH: process.env.PATH, TZ: 'UTC', NODE_PATH: join(ROOT, 'test/node_modules'), PYTHONUNBUFFERED: '1' };
  // The shell forbids core dumps.
  const words = ['-c', 'ulimit -c 0; exec "$@"', 'sh', command, ...flags, join(dir, name)];
  await once(spawn('sh', words, { cwd: dir, env, stdio: ['ignore', output, output] }), 'exit');
  closeSync(output);
  return readFileSync(join(dir, 'out'), 'utf8').replace(/\n$/, '').split('\n');
}

const crash = (source, type, message, options) => ({ source, type, message, isCrash: true, options });
const caught = (source, type, message) => ({ source, type, message, isCrash: false });
const fail = `function save() { return null.total; }`;
const NULL_TOTAL = "Cannot read properties of null (reading 'total')";

// biome-ignore format: a table, one failure to a row
export const NODE_FAILURES = {
  'a TypeError': crash(`${fail}\nsetTimeout(save);`, 'TypeError', NULL_TOTAL),
  'a rejection': crash(`Promise.reject(new RangeError('too far'));`, 'RangeError', 'too far'),
  'a rejection with a string': crash(`Promise.reject('timeout');`, 'UnhandledPromiseRejection', /originated/),
  'a thrown string': crash(`throw 'no cart';`, null, 'no cart'),
  'a thrown string of two lines': crash(String.raw`throw 'no cart\ninfo: none at all';`, null, 'no cart'),
  'a thrown object': crash(`throw { code: 42 };`, null, '{ code: 42 }'),
  'a thrown large object': crash(`throw { a: 'x'.repeat(70), b: { level: 'info' } };`, null, '{'),
  'thrown JSON': crash(`throw JSON.stringify({ level: 30, msg: 'no' });`, null, /"msg"/),
  'a missing module': crash(`require('left-padd');`, 'Error', "Cannot find module 'left-padd'"),
  'a missing import': crash(`import 'left-padd';`, 'Error', /Cannot find package/, { name: 'app.mjs' }),
  'a missing export': crash(`import { nothing } from 'node:fs';`, 'SyntaxError', /does not provide/, { name: 'app.mjs' }),
  'a syntax error': crash(`const = 1;`, 'SyntaxError', /Unexpected token/),
  'an unexpected end': crash(`if (1) {\n`, 'SyntaxError', 'Unexpected end of input'),
  'bad JSON': crash(`JSON.parse('{"level":30,"msg":oops');`, 'SyntaxError', /JSON/),
  'empty JSON': crash(`JSON.parse('');`, 'SyntaxError', 'Unexpected end of JSON input'),
  'a long source line': crash(`${'0;'.repeat(3000)}null.total;`, 'TypeError', NULL_TOTAL),
  'an error event': crash(`require('fs').createReadStream('/no/such');`, 'Error', /^ENOENT/),
  'an error without a stack': crash(`require('fs').readFile('/no/such', (error) => { throw error; });`, 'Error', /^ENOENT.*'$/),
  'a cause': crash(String.raw`throw new Error('outer', { cause: new TypeError('one\ntwo') });`, 'Error', 'outer'),
  'an AggregateError': crash(`Promise.any([Promise.reject(new Error('a'))]);`, 'AggregateError', 'All promises were rejected'),
  'an assertion': crash(`require('assert').deepStrictEqual({ a: 1 }, { a: 2 });`, 'AssertionError', /^Expected values/),
  'a ZodError': crash(`require('zod').array(require('zod').number()).parse(Array(40).fill('x'));`, 'ZodError', '['),
  'a name of its own': crash(`throw Object.assign(new Error(), { stack: 'Gone: user 7\\n    at find (/srv/a.js:1:2)' });`, 'Gone', 'user 7'),
  'a stack overflow': crash(`const f = () => f(); f();`, 'RangeError', 'Maximum call stack size exceeded'),
  'a worker': crash(`new (require('worker_threads').Worker)('null.total', { eval: true });`, 'TypeError', NULL_TOTAL),
  'a child that crashes': crash(`require('child_process').execFileSync(process.execPath, ['-e', 'null.x'], { stdio: 'pipe', encoding: 'utf8' });`, 'Error', /^Command failed/),
  'an exhausted heap': crash(`const all = []; for (;;) all.push(Array(1e5).fill(0));`, null, /heap out of memory/, { flags: ['--max-old-space-size=16'] }),
  'console.error': caught(`${fail}\ntry { save(); } catch (error) { console.error(error); }`, 'TypeError', NULL_TOTAL),
  'console.error with a label': caught(`${fail}\ntry { save(); } catch (error) { console.error('Cannot save:', error); }`, 'TypeError', NULL_TOTAL),
  'an error in an object': caught(`console.error({ err: new RangeError('too far') });`, 'RangeError', 'too far'),
  'the label Error': caught(`console.error('Error:', new RangeError('too far'));`, 'RangeError', 'too far'),
  'a caught missing module': caught(`try { require('left-padd'); } catch (error) { console.error('Cannot start:', error); }`, 'Error', /left-padd/),
  'a message of three lines': caught(String.raw`console.error(new Error('one\n\ntwo\nthree'));`, 'Error', 'one'),
  'a message with a JSON body': caught(String.raw`console.error(new Error('refused:\n{"status":502}'));`, 'Error', 'refused:'),
  'a handler of rejections': caught(`process.on('unhandledRejection', (r, p) => console.log('Unhandled Rejection at:', p, 'reason:', r));\nPromise.reject(new Error('lost'));`, 'Error', 'lost'),
  'a caught error without a stack': caught(`require('fs').readFile('/no/such', (error) => console.error('Cannot read:', error));`, 'Error', /^ENOENT.*'$/),
};

const python = (source, type, message, isCrash = true) => ({
  source,
  type,
  message,
  isCrash,
  options: { name: 'app.py', command: 'python3' },
});

// biome-ignore format: a table, one failure to a row
export const PYTHON_FAILURES = {
  'a KeyError': python(`def load():\n  return {}['user']\nload()`, 'KeyError', "'user'"),
  'a chain': python(`try:\n  {}['a']\nexcept KeyError:\n  raise ValueError('bad')`, 'ValueError', 'bad'),
  'a cause of two lines': python(`class Gone(Exception): pass\ntry:\n  raise OSError('one\\ntwo')\nexcept OSError as e:\n  raise Gone('user 7') from e`, 'Gone', 'user 7'),
  'a syntax error': python(`def (`, 'SyntaxError', /./),
  'an unfinished line': python(`print('step...', end='')\n1 / 0`, 'ZeroDivisionError', 'division by zero', false),
  'a segmentation fault': python(`import ctypes, faulthandler\nfaulthandler.enable()\nctypes.string_at(0)`, null, 'Segmentation fault'),
  'a thread': python(`import threading\nthreading.Thread(target=lambda: 1 / 0).start()`, 'ZeroDivisionError', 'division by zero', false),
};

const says = (setUp) =>
  `${setUp}\nfor (const word of 'a b c d e f g h i j k l'.split(' ')) log.info('order ' + word + ' stored');`;
const winston = (format) =>
  says(`const { createLogger, format: f, transports } = require('winston');
    const log = createLogger({ format: f.combine(${format}), transports: [new transports.Console()] });`);

/** Each writes twelve entries of the level info, or of none. */
export const LOGGER_STYLES = {
  console: says('const log = console;'),
  'console with a time': says('const log = { info: (text) => console.log(new Date().toISOString(), text) };'),
  pino: says(`const log = require('pino')();`),
  bunyan: says(`const log = require('bunyan').createLogger({ name: 'shop' });`),
  log4js: says(`const log = require('log4js').getLogger(); log.level = 'info';`),
  'winston json': winston('f.timestamp(), f.json()'),
  'winston simple': winston('f.simple()'),
  'winston cli': winston('f.cli()'),
  'winston prettyPrint': winston('f.timestamp(), f.prettyPrint()'),
  'winston printf': winston(
    `f.timestamp(), f.printf((i) => i.timestamp + ' [' + i.level.toUpperCase() + '] ' + i.message)`,
  ),
};
