// Takes docs/viewer.png. It needs Chromium, and a build.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { createViewer } from '../dist/viewer.mjs';
import { inRoot } from './build/paths.mjs';

const { chromium } = createRequire(inRoot('test/package.json'))('playwright-core');
const viewer = createViewer({ logsDir: inRoot('fixtures/incident'), timeZone: 'UTC', authorize: () => true });
const server = createServer(viewer).listen(0, '127.0.0.1');
await once(server, 'listening');
const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage({ viewport: { width: 1360, height: 660 }, colorScheme: 'dark' });

await page.goto(`http://127.0.0.1:${server.address().port}/`);
await page.getByText('2,765 entries').waitFor();
const { width } = await page.locator('.bars').boundingBox();
await page.locator('.bars').click({ position: { x: 0.69 * width, y: 20 } });
await page.getByRole('button', { name: 'Newest' }).waitFor();
await page.locator('.row-error').nth(4).click();
await page.getByRole('button', { name: 'status', exact: true }).click();
await page.getByText('Counting…').waitFor({ state: 'hidden' });
await page.locator('.value').first().waitFor();
await page.screenshot({ path: inRoot('docs/viewer.png') });

await browser.close();
await viewer.close();
server.close();
