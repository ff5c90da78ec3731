import { join } from 'node:path';
import { browserOn } from '../../../../test/support/browser';
import { shell } from '../../../../test/support/command';
import { folder, ndjson, numbered, ROOT, START, seqsIn } from '../../../../test/support/files';

const INCIDENT = join(ROOT, 'fixtures/incident');

async function selectRow(browser, text) {
  const index = browser.state.panel.rows.findIndex((row) => row.text.includes(text));
  expect(index).toBeGreaterThanOrEqual(0);
  await browser.press('g', ...Array(index).fill('j'));
}

test('from the first error of an incident to its cause', async () => {
  const browser = browserOn([INCIDENT]);
  await browser.press('p');
  await selectRow(browser, 'checkout failed');
  await browser.press('enter', 'g');
  expect(browser.status()).toMatch(/message like "checkout failed" +155 matches/);
  const firstError = browser.selected();
  await browser.press('x');
  expect(browser.selected()).toBe(firstError);
  expect(browser.screen()).toMatch(/INFO[^▌]*▌/);
  await browser.enter('?', 'pool ready');
  expect(browser.selected()).toContain('"poolSize":2,');
  await browser.press('x');
  expect(browser.selected()).toBe(firstError);
});

test('a search goes through the whole history, and a new one turns round at the end', async () => {
  const browser = browserOn([INCIDENT]);
  await browser.enter('/', 'version');
  expect(browser.selected()).toContain('2.13.2');
  expect(browser.status()).toContain('No later match, so searching earlier');
  expect(browser.rows().join()).toContain('\x1b[7mversion\x1b[27m');
  await browser.press('n');
  expect(browser.selected()).toContain('2.14.0');
  await browser.press('n');
  expect(browser.status()).toContain('No earlier match; N goes the other way');
  await browser.press('N');
  expect(browser.selected()).toContain('2.13.2');
  await browser.enter('?', 'poolSize=2$');
  expect(browser.selected()).toContain('"poolSize":2,');
  await browser.enter('/', 'no such text');
  expect(browser.status()).toContain('Nothing matches the search');
});

test('errors, times and bars', async () => {
  const browser = browserOn([INCIDENT]);
  await browser.press('g', 'e');
  expect(browser.selected()).toContain('thumbnails');
  await browser.press('G', 'E');
  expect(browser.selected()).toContain('"reqId":"2e5804"');
  await browser.enter('t', '14:30');
  expect(browser.selected()).toContain('shutting down');
  const column = () => browser.screen().split('\n')[2].indexOf('▲');
  const before = column();
  await browser.press(']', ']', '[');
  expect(column()).toBe(before + 1);
  browser.send({ kind: 'click', column: 30, row: 1 });
  await browser.idle();
  expect(column()).toBe(30);
  await browser.enter('t', 'soon');
  expect(browser.screen()).toMatch(/Type a time such as.*\nGo to: soon/);
});

test('Tab completes fields and values, and a wrong filter stays to be mended', async () => {
  const browser = browserOn([INCIDENT]);
  await browser.press('f', ...'stat', 'tab', '=', '4', '0', '4', 'backspace', 'tab');
  expect(browser.state.prompt.text).toMatch(/^status=40[24]$/);
  await browser.press(...' and (', 'enter');
  expect(browser.state.view.filters).toEqual([]);
  expect(browser.status()).toContain('The filter');
  await browser.press('ctrl-u', ...'status=418', 'enter');
  expect(browser.screen()).toContain('Press u to take off status=418');
  await browser.press('u');
  expect(browser.status()).toContain('2,765 entries');
  await browser.enter('f', 'stauts=503');
  expect(browser.screen()).toContain('Did you mean "status"?');
});

test('a field gives a column, its commonest values and a filter; series can be chosen', async () => {
  const browser = browserOn([INCIDENT]);
  await browser.press('enter');
  expect(browser.screen()).toMatch(/file +\S+api\.log\n +offset +\d+/);
  await selectRow(browser, 'status');
  await browser.press('c');
  expect(browser.screen()).toContain('INFO  api   200 POST /checkout');
  await browser.press('enter');
  await selectRow(browser, 'status');
  await browser.press('s');
  await selectRow(browser, '503');
  await browser.press('enter');
  expect(browser.status()).toMatch(/status=503 +Warning .*jobs.* 310 matches/);
  await browser.press('S', 'G', 'o');
  expect(browser.status()).toMatch(/status=503 and :series in \(nginx\) +155 matches/);
});

test.each([
  'a b',
  'it\'s "quoted" \\ back',
  '$(touch x) `id` ; *',
  'x" or level>=trace or "',
  'line\nbreak\ttab \x1b[31m \x9b',
  '-n',
  'null',
  '',
  '商品 🙂',
])('the value %j becomes a filter, and a command that finds the same', async (value) => {
  const rows = [value, `${value}!`, 'other'].map((text, seq) => ({
    time: START + seq,
    msg: 'm',
    seq,
    'odd key': text,
  }));
  const dir = folder({ 'a b.log': ndjson(...rows) });
  for (const [key, expected] of [
    ['=', [0]],
    ['!', [1, 2]],
  ]) {
    const browser = browserOn([dir]);
    await browser.press('g', 'enter');
    await selectRow(browser, 'odd key');
    await browser.press(key);
    expect(browser.state.items.flatMap(({ raw }) => seqsIn(raw))).toEqual(expected);
    expect(browser.command()).not.toMatch(/[\0-\x1f\x7f-\x9f]/);
    expect(seqsIn(shell(browser.command(), { cwd: dir }).stdout)).toEqual(expected);
  }
});

test('the flags become the first filters, and come back in the command', async () => {
  const browser = browserOn([INCIDENT, '-l', 'warn', '-w', 'waiting>20', '--since', '2026-03-13T15:00']);
  await browser.idle();
  const printed = shell(`${browser.command()} -c`).stdout.trim();
  expect(printed).toBe(
    shell(`get-logs cat ${INCIDENT} -c -l warn -w 'waiting>20' --since 2026-03-13T15:00`).stdout.trim(),
  );
  expect(browser.status()).toContain(` ${printed} matches`);
  await browser.press('u', '0');
  expect(browser.command()).toBe(`get-logs cat ${INCIDENT} --since 2026-03-13T15:00`);
});

test('long lines wrap or scroll sideways, and a huge one is cut', async () => {
  const huge = ndjson({ time: START, msg: 'y'.repeat(15_000_000) });
  const browser = browserOn([folder({ 'a.log': huge + numbered(1, 1, { text: `${'x'.repeat(100)}END` }) })]);
  await browser.idle();
  expect(browser.screen()).not.toContain('END');
  await browser.press('right', 'right', 'right');
  expect(browser.screen()).toContain('xEND');
  await browser.press('w');
  expect(browser.screen()).toMatch(/seq=1 text=x+\n▌ x+END/);
  await browser.press('k', 'y', 'enter', 'G');
  expect(browser.screen()).toContain('only the start of its 15,000,031 characters');
  expect(browser.effects).toEqual([{ kind: 'copy', text: huge.slice(0, 70_000) }]);
});

test('no control character reaches the screen from an entry, a name or a paste', async () => {
  const evil = '\x1b]0;title\x07\x9b2J\r\u202e';
  const dir = folder({
    [`a${evil}.log`]: ndjson({ time: START, msg: evil, [evil]: evil }),
    'b.log': `${evil}\n`,
    'c.log.gz': evil,
  });
  const browser = browserOn([dir]);
  for (const keys of [
    [],
    ['g'],
    ['enter'],
    ['j', 's'],
    ['escape', 'enter', 'j', 'c'],
    ['p'],
    ['escape', 'S'],
    ['o'],
    ['h'],
    ['escape', 'f', 'tab'],
  ]) {
    await browser.press(...keys);
    expect(browser.screen()).not.toMatch(/[\0-\t\v-\x1f\x7f-\x9f\u202e]/);
  }
  browser.send({ kind: 'paste', text: `${evil}\nq` });
  expect(browser.screen()).not.toMatch(/[\0-\t\v-\x1f\x7f-\x9f\u202e]/);
  expect(browser.effects).toEqual([]);
});

test.each([
  ['g e', 7],
  ['g j j j', 4],
  ['g e e', 3000],
  ['g / s e q = 2 0 0 0 enter', 2000],
  ['g enter j j =', 1],
  ['5 0 escape ? s e q = 2 0 0 0 enter', 2000],
])('the keys %s, typed in one burst, lead to entry %i', async (keys, seq) => {
  const error = (at) => numbered(at, at, { level: 'error' });
  const browser = browserOn([
    folder({ 'a.log': numbered(1, 6) + error(7) + numbered(8, 2999) + error(3000) + numbered(3001, 5000) }),
  ]);
  await browser.idle();
  for (const key of keys.split(' ')) browser.key(key);
  await browser.idle();
  expect(seqsIn(browser.selected())).toEqual([seq]);
});

test('Esc takes back a filter that has shown nothing yet', async () => {
  const browser = browserOn([INCIDENT]);
  await browser.idle();
  const before = browser.screen();
  browser.key('6');
  browser.key('escape');
  await browser.press('j');
  expect(browser.screen()).toBe(before);
});

const failure = (seq, reqId, type, message, frame) => ({
  time: START + seq * 1000,
  level: 'error',
  msg: 'failed',
  seq,
  reqId,
  err: { type, message, stack: `${type}: ${message}\n    at ${frame}` },
});
const note = (seq, reqId, more) => ({ time: START + seq * 1000, level: 'info', msg: 'step', seq, reqId, ...more });
const shop = () =>
  folder({
    'app.log': ndjson(
      note(1, 'a', { pid: 7, host: 'web' }),
      note(2, 'b'),
      failure(3, 'a', 'TypeError', 'cart is empty', 'total (/app/cart.js:3:1)'),
      failure(4, 'b', 'RangeError', 'too many items', 'add (/app/items.js:9:1)'),
      failure(5, 'c', 'TypeError', 'cart is empty', 'total (/app/cart.js:3:1)'),
      note(6),
      note(7200, 'a'),
    ),
  });
const listed = (browser) => browser.state.items.flatMap(({ raw }) => seqsIn(raw));

test('a cause is chosen as a whole, becomes a filter, and is named in words', async () => {
  const browser = browserOn([shop()]);
  await browser.press('c');
  expect(browser.screen()).toMatch(/▌ 2 +TypeError: cart is empty\n▌ +at total/);
  await browser.press('j', 'enter');
  expect(listed(browser)).toEqual([4]);
  expect(browser.status()).toContain('cause (RangeError: too many items)');
  expect(seqsIn(shell(browser.command()).stdout)).toEqual([4]);
  await browser.press('u', 'c', '!', 'escape');
  expect(listed(browser)).toEqual([1, 2, 4, 6, 7200]);
  expect(browser.status()).toContain('not cause (TypeError: cart is empty)');
});

test('the last cause is shown whole on a low screen, and a click selects by lines', async () => {
  const browser = browserOn([shop()], { height: 8 });
  await browser.press('c', 'G');
  expect(browser.screen().match(/^▌/gm)).toHaveLength(3);
  await browser.press('g');
  for (const [row, selected] of [
    [4, 0],
    [5, 1],
  ]) {
    browser.send({ kind: 'click', column: 5, row });
    expect(browser.state.panel.selected).toBe(selected);
  }
});

test.each([
  [[], [1, 3]],
  [
    ['--duration', '9000days'],
    [1, 3],
  ],
  [
    ['-l', 'error', '-g', 'cart'],
    [1, 3],
  ],
  [['--since', new Date(START + 2000).toISOString()], [3]],
])('with the flags %j, a request is %j, in the list and by the command', async (flags, expected) => {
  const browser = browserOn([shop(), ...flags]);
  await browser.enter('?', 'seq=3$');
  const before = listed(browser);
  await browser.press('r');
  expect(listed(browser)).toEqual(expected);
  expect(seqsIn(shell(browser.command()).stdout)).toEqual(expected);
  await browser.press('u');
  expect(listed(browser)).toEqual(before);
  expect(seqsIn(browser.selected())).toEqual([3]);
});

test('an entry without an id has no request', async () => {
  const browser = browserOn([shop()]);
  await browser.press('k', 'r');
  expect(browser.status()).toContain('This entry has no id of a request');
  expect(listed(browser)).toHaveLength(7);
});

test('fields are hidden one after another, also by the command, and come back', async () => {
  const browser = browserOn([shop()]);
  await browser.press('g', 'enter');
  await selectRow(browser, 'pid');
  await browser.press('-', '-', 'escape');
  expect(browser.screen()).not.toMatch(/pid=|host=/);
  expect(browser.status()).toContain('hidden (+): pid,host');
  const { stdout } = shell(`${browser.command()} -o pretty`);
  expect(stdout).toContain('seq=1');
  expect(stdout).not.toMatch(/pid=|host=/);
  await browser.press('+');
  expect(browser.screen()).toContain('pid=7 host=web');
});

test('u undoes changes of every kind, the latest first', async () => {
  const browser = browserOn([INCIDENT]);
  await browser.press('k', 'k');
  const seen = () => ({ view: browser.state.view, selected: browser.selected() });
  const earlier = [];
  for (const keys of ['f s t a t u s > 0 enter', '3', 'enter j j c', '? G E T enter', '5', 'x', 'r', 'enter j j -']) {
    earlier.push(seen());
    await browser.press(...keys.split(' '));
    if (browser.state.panel) await browser.press('escape');
  }
  for (const expected of earlier.toReversed()) {
    await browser.press('u');
    expect(seen()).toEqual(expected);
  }
  await browser.press('0', 'u');
  expect(browser.status()).toContain('There is nothing to undo');
});

test('Up recalls earlier searches and filters, each at its own prompt', async () => {
  const browser = browserOn([shop()]);
  await browser.enter('/', 'cart');
  await browser.enter('f', 'seq>1');
  await browser.enter('?', 'items');
  await browser.press('/', 'x');
  for (const [key, text] of [
    ['up', 'items'],
    ['up', 'cart'],
    ['up', 'cart'],
    ['down', 'items'],
    ['down', 'x'],
  ]) {
    await browser.press(key);
    expect(browser.state.prompt.text).toBe(text);
  }
  await browser.press('escape', 'f', 'up', 'backspace', '5', 'enter');
  expect(listed(browser)).toEqual([6, 7200]);
});
