import { browserOn } from '../../../../test/support/browser';
import { folder, ndjson, START } from '../../../../test/support/files';

async function lastEntryOf(text) {
  const browser = browserOn([folder({ 'app.log': text })]);
  await browser.idle();
  return browser.state.items.at(-1);
}

test.each([
  [
    '/app/a.js:7\n  order.total;\n        ^\n\nTypeError: no order\n    at f (/app/a.js:7:9)\n\nNode.js v20.20.2',
    'TypeError: no order',
  ],
  ['Traceback (most recent call last):\n  File "/app/a.py", line 1, in <module>\n    f()\nKeyError: 7', 'KeyError: 7'],
])('the row of a crash says its error, above the whole report: %j', async (report, error) => {
  const { headline, details } = await lastEntryOf(`${report}\n`);
  expect(headline).toBe(error);
  expect(details.join('\n')).toBe(report);
});

test.each([
  ['retry 3', { pid: 1, durationMs: 3 }, 'durationMs=3 pid=1'],
  [
    'handled',
    { request: { remote_ip: '::1', uri: '/a' }, status: 502 },
    'status=502 request.uri=/a request.remote_ip=::1',
  ],
  [
    'failed',
    { err: { path: '/a', message: 'no file', type: 'Error' } },
    'err.type=Error err.message="no file" err.path=/a',
  ],
  ['failed: no file', { err: { message: 'no file' }, trace: [{ line: 1 }], user: 2 }, 'user=2 trace=[{"line":1}]'],
])('beside %j, the fields %j are listed as %s', async (msg, fields, pairs) => {
  expect((await lastEntryOf(ndjson({ time: START, level: 'error', msg, ...fields }))).pairs).toBe(pairs);
});
