// The viewer's page in Chromium.
import { spawn } from 'node:child_process';
import { appendFileSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import express from 'express';
import fastify from 'fastify';
import { hasProgram, shell } from './support/command';
import { folder, ndjson, numbered, ROOT, range, START, seqsIn, until } from './support/files';
import { CHROMIUM, get, listening, serving, useChromium, viewerOf } from './support/viewer';

if (!CHROMIUM) console.warn("Chromium is not installed, so the tests of the viewer's page are skipped.");

describe.skipIf(!CHROMIUM)('the page', () => {
  const visit = useChromium();
  const INCIDENT = join(ROOT, 'fixtures/incident');
  const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  const filter = async (page, text) => {
    await page.getByLabel('Filter').fill(text);
    await page.keyboard.press('Enter');
  };
  const totalIs = (page, text) => page.locator('.total').getByText(text, { exact: true }).waitFor();
  const queryOf = (page) => Object.fromEntries(new URL(page.url()).searchParams);
  /** Of the rows that are on the screen. */
  const shownSeqs = async (page) =>
    seqsIn(
      await page.evaluate(() => {
        const { top, bottom } = document.querySelector('.list')?.getBoundingClientRect() ?? {};
        const isShown = (row) => row.getBoundingClientRect().bottom > top && row.getBoundingClientRect().top < bottom;
        return [...document.querySelectorAll('.row')]
          .filter(isShown)
          .map((row) => row.textContent)
          .join(' ');
      }),
    );
  const showsLast = (page, seq) => until(async () => (await shownSeqs(page)).at(-1) === seq);
  const scrollBy = (page, pixels) => page.locator('.list').evaluate((list, by) => list.scrollBy(0, by), pixels);

  async function followsAt(link, dir) {
    const page = await visit(link);
    await showsLast(page, 5);
    appendFileSync(join(dir, 'app.log'), numbered(6, 6));
    await showsLast(page, 6);
    await filter(page, 'seq<3');
    await totalIs(page, '2 matches');
    return page;
  }

  test('stands alone, and drops its token from the address', async () => {
    const dir = folder({ 'app.log': numbered(1, 5) });
    const page = await followsAt((await serving([dir])).link, dir);
    expect(queryOf(page)).toEqual({ filter: 'seq<3' });
    await page.reload();
    await showsLast(page, 2);
  });

  test.each(['/admin/logs', '/admin/logs/'])('works at %s in Express', async (path) => {
    const dir = folder({ 'app.log': numbered(1, 5) });
    await followsAt((await listening(express().use(express.json()).use('/admin/logs', viewerOf(dir)))) + path, dir);
  });

  test('works under a sub-path in Fastify', async () => {
    const dir = folder({ 'app.log': numbered(1, 5) });
    const viewer = viewerOf(dir);
    const app = fastify({ forceCloseConnections: true });
    app.get('/admin/logs', (request, reply) => viewer(request.raw, reply.hijack().raw));
    onTestFinished(() => app.close());
    await followsAt(`${await app.listen({ port: 0, host: '127.0.0.1' })}/admin/logs`, dir);
  });

  const NGINX = hasProgram('nginx') ? 'nginx' : hasProgram('/usr/sbin/nginx') && '/usr/sbin/nginx';
  test.skipIf(!NGINX)('follows behind nginx with its default buffering', async () => {
    const dir = folder({ 'app.log': numbered(1, 5) });
    const { origin, search } = new URL((await serving([dir])).link);
    const free = createServer().listen(0, '127.0.0.1');
    await until(() => free.listening);
    const { port } = free.address();
    free.close();
    const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
      .map((name) => `${name}_temp_path temp;`)
      .join(' ');
    const prefix = folder({
      'nginx.conf': `daemon off; master_process off; pid pid; events {}
        http { access_log off; ${folders} server { listen 127.0.0.1:${port}; location /logs/ { proxy_pass ${origin}/; } } }`,
    });
    const nginx = spawn(NGINX, ['-p', prefix, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'ignore' });
    onTestFinished(() => nginx.kill('SIGKILL'));
    const link = `http://127.0.0.1:${port}/logs/${search}`;
    await until(() => get(link).then(Boolean, () => false));
    await followsAt(link, dir);
  });

  test('scrolls through every file in both directions, without a gap, in a bounded list', async () => {
    const dir = folder({
      'app.log.2.gz': gzipSync(numbered(1, 1000)),
      'app.log.1': numbered(1001, 2000),
      'app.log': numbered(2001, 2600),
    });
    const page = await visit(await listening(viewerOf(dir)), { viewport: { width: 900, height: 2600 } });
    await until(async () => (await shownSeqs(page)).length > 90);
    for (const [pixels, end] of [
      [-2000, 1],
      [2000, 2600],
    ]) {
      const seen = new Set(await shownSeqs(page));
      await until(async () => {
        await scrollBy(page, pixels);
        await page.evaluate(
          () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
        );
        const seqs = await shownSeqs(page);
        expect(seqs).toEqual(range(seqs[0], seqs.at(-1)));
        for (const seq of seqs) seen.add(seq);
        return seen.has(end);
      });
      expect(seen.size).toBe(2600);
      expect(await page.locator('.rows').evaluate((rows) => rows.offsetHeight / 24)).toBeLessThan(1700);
    }
  });

  test('keeps its place and counts what is new while scrolled up, through rotation and a lost connection', async () => {
    const dir = folder({ 'app.log': numbered(1, 300) });
    const options = { env: { GET_LOGS_TOKEN: 'secret' } };
    const first = await serving([dir], options);
    const page = await visit(first.link);
    await totalIs(page, '300 entries');
    await scrollBy(page, -240);
    await button(page, 'Newest').waitFor();
    const place = await shownSeqs(page);
    first.child.kill('SIGKILL');
    await page.getByText('Connection lost').waitFor();
    appendFileSync(join(dir, 'app.log'), numbered(301, 303));
    renameSync(join(dir, 'app.log'), join(dir, 'app.log.1'));
    writeFileSync(join(dir, 'app.log'), numbered(304, 307));
    await serving([dir, '--port', new URL(first.link).port], options);
    await button(page, '7 new entries').waitFor();
    expect(await shownSeqs(page)).toEqual(place);
    await until(async () => {
      await scrollBy(page, 1000);
      return (await shownSeqs(page)).at(-1) === 307;
    });
    expect((await shownSeqs(page)).slice(-10)).toEqual(range(298, 307));
  });

  test('an opened entry stays in sight while more is written, and keys go from one to the next', async () => {
    const dir = folder({ 'app.log': numbered(1, 100) });
    const page = await visit(await listening(viewerOf(dir)));
    const openedIs = (seq) => page.locator('#opened-row').getByText(`seq=${seq}`, { exact: true }).waitFor();
    await totalIs(page, '100 entries');
    await page.keyboard.press('k');
    await openedIs(100);
    appendFileSync(join(dir, 'app.log'), numbered(101, 300));
    await button(page, '200 new entries').waitFor();
    await until(() => page.locator('.rows').evaluate((rows) => rows.offsetHeight >= 280 * 24));
    expect(await shownSeqs(page)).toContain(100);
    await page.keyboard.type('jjjk');
    await openedIs(102);
  });

  test("says what the server's own filters leave out, and what is wrong with a link", async () => {
    const page = await visit(
      `${(await serving([folder({ 'app.log': numbered(1, 5) }), '-w', 'seq<5'])).link}&entry=abc`,
    );
    await page.getByText('Only seq<5').waitFor();
    await page.getByText('The link is damaged').waitFor();
    await showsLast(page, 4);
  });

  test('completes, marks and checks a filter, and Back and Forward work', async () => {
    const page = await visit(await listening(viewerOf(INCIDENT)));
    await page.locator('.row').first().waitFor();
    await page.keyboard.type('/stat');
    await page.keyboard.press('Tab');
    await page.keyboard.type('>=\n');
    await page.getByRole('alert').getByText('Expected a value').waitFor();
    expect(queryOf(page)).toEqual({});
    await page.keyboard.type('500 checkout\n');
    await page.locator('.row mark').first().getByText('checkout').waitFor();
    await button(page, 'fatal').click();
    await page.getByText('None meets the filter and the level fatal').waitFor();
    await page.goBack();
    await page.locator('.row').first().waitFor();
    await page.goBack();
    await until(async () => (await page.getByLabel('Filter').inputValue()) === '');
    await page.goForward();
    await until(async () => (await page.getByLabel('Filter').inputValue()) === 'status>=500 checkout');
  });

  test('a drag on the histogram, a field and a series narrow the view, and its command selects the same', async () => {
    const page = await visit(await listening(viewerOf(INCIDENT)));
    const { x, y, width } = await page.locator('.bars').boundingBox();
    await page.mouse.move(x + width / 2, y + 20);
    await page.mouse.down();
    await page.mouse.move(x + width - 2, y + 20);
    await page.mouse.up();
    await until(() => queryOf(page).until);
    await button(page, 'nginx').click();
    await button(page, 'status').click();
    await button(page, 'Drop status 200').click();
    await until(() => queryOf(page).filter === 'not status=200');
    await button(page, 'Download').click();
    const command = await page.locator('.download code').getByText('status=200').textContent();
    const printed = shell(command.replace('get-logs', '"$NODE" "$CLI"')).stdout;
    await totalIs(page, `${printed.split('\n').length - 1} matches`);
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('NDJSON').click()]);
    expect(readFileSync(await download.path(), 'utf8')).toBe(printed);
  });

  test('errors lead to their entries, and an entry to its stack, its request, its surroundings and a lasting link', async () => {
    const stack =
      'TypeError: no cart\n    at total (/srv/cart.js:12:1)\n    at next (/srv/node_modules/router/index.js:1:1)';
    const records = range(1, 400).map((seq) => ({
      level: 30,
      time: START + seq * 1000,
      msg: 'step',
      seq,
      reqId: `r${seq >> 2}`,
    }));
    Object.assign(records[9], { level: 50, msg: 'failed', stack });
    const dir = folder({ 'app.log': ndjson(...records) });
    const page = await visit(`${await listening(viewerOf(dir))}/?view=errors`, {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await button(page, /^TypeError: no cart/).click();
    await totalIs(page, '1 match');
    await page.keyboard.press('j');
    expect(await page.locator('.stack .own').textContent()).toContain('total');
    await button(page, 'Its request').click();
    await until(async () => String(await shownSeqs(page)) === '8,9,10,11');
    await button(page, 'Copy a link').click();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await button(page, 'What surrounds it').click();
    await until(async () => (await shownSeqs(page)).includes(12));

    writeFileSync(join(dir, 'app.log.1.gz'), gzipSync(readFileSync(join(dir, 'app.log'))));
    rmSync(join(dir, 'app.log'));
    writeFileSync(join(dir, 'app.log'), ndjson({ ...records[0], time: START + 1e6, seq: 401 }));
    await page.goto(link);
    await page.getByRole('heading', { name: 'failed' }).waitFor();
    expect(await shownSeqs(page)).toContain(10);
    await button(page, 'Patterns').click();
    await page.getByText('2 patterns in 401 entries').waitFor();
  });

  test('log text is only ever text, and a phone needs no sideways scrolling', async () => {
    const markup = '<img src=x onerror="document.title=1"><script>document.title=1</script>';
    const dir = folder({
      'app.log': ndjson({ level: 50, time: START, msg: markup, [markup]: markup, stack: `${markup}\n${markup}` }),
    });
    const page = await visit(await listening(viewerOf(dir)), { viewport: { width: 375, height: 700 } });
    await page.locator('.row').click();
    for (const view of ['Close', 'Errors', 'Patterns']) {
      await page.getByText('<img src=').first().waitFor();
      expect(
        await page.evaluate(() => [
          document.querySelectorAll('#page img, #page script').length,
          document.documentElement.scrollWidth,
        ]),
      ).toEqual([0, 375]);
      await button(page, view).click();
    }
  });
});
