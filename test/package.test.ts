// The package as users get it, outside the checkout: from a tarball, and from git.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './support/files';
import { CHROMIUM, get, serving, useChromium } from './support/viewer';

const LOGS = JSON.stringify(join(ROOT, 'fixtures/logs'));
const scratch = mkdtempSync(join(tmpdir(), 'get-logs-package-'));
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(?:npm_(?:package|lifecycle|config_local)|INIT_CWD)/.test(name)),
);
const exec = (cwd, program, ...args) => execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
const tool = (path) => join(ROOT, path);
const tarball = () =>
  join(scratch, JSON.parse(exec(ROOT, 'npm', 'pack', '--json', '--pack-destination', scratch))[0].filename);

/** A repository of the working tree, so that changes are tested before they are committed. */
function repository() {
  const dir = join(scratch, 'repository');
  cpSync(ROOT, dir, {
    recursive: true,
    filter: (path) => !/(?:^|\/)(?:node_modules|dist|\.git)$/.test(path.slice(ROOT.length)),
  });
  exec(dir, 'git', 'init', '-q');
  exec(dir, 'git', 'add', '.');
  exec(
    dir,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@localhost',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-qm',
    'test',
  );
  return `git+file://${dir}`;
}

const visit = useChromium();

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each([
  ['a tarball', tarball],
  ['git', repository],
])('installed from %s', (name, source) => {
  const app = join(scratch, name);
  const node = (file, code) => {
    writeFileSync(join(app, file), code);
    return exec(app, process.execPath, file);
  };

  beforeAll(() => {
    mkdirSync(app);
    writeFileSync(join(app, 'package.json'), '{}');
    exec(app, 'npm', 'install', '--no-audit', '--no-fund', source());
  });

  test('import and require give the same class and the same few names', () => {
    const code = `
      import GetLogs, * as named from 'get-logs';
      import { createRequire } from 'node:module';
      const required = createRequire(import.meta.url)('get-logs');
      const same = Object.keys(named).every((name) => named[name] === required[name]);
      const files = await new required({ logsDir: ${LOGS} }).list({ since: '2026-01-01' });
      console.log(GetLogs === required, GetLogs === named.GetLogs, same, Object.keys(named).join(), files.length);`;
    expect(node('both.mjs', code)).toBe(
      'true true true GetLogs,GetLogsError,default,openLines,readLines,splitLines 8\n',
    );
  });

  test('the command runs, with its help, and needs no other package', () => {
    const command = join(app, 'node_modules/.bin/get-logs');
    expect(exec(app, command, 'tail', '--name', 'error-<date>.log', '-d', JSON.parse(LOGS)).split('\n')).toHaveLength(
      11,
    );
    for (const suffix of ['zst', 'xz', 'bz2'])
      expect(exec(app, command, 'cat', '-c', join(ROOT, `fixtures/archives/one-to-20000.${suffix}`))).toBe('20000\n');
    expect(exec(app, command, '--help')).toContain('Examples');
    expect(Object.keys(JSON.parse(readFileSync(join(app, 'package-lock.json'), 'utf8')).packages)).toEqual([
      '',
      'node_modules/get-logs',
    ]);
    expect(
      ['kernel.wasm', 'worker.cjs'].filter((file) => !existsSync(join(app, 'node_modules/get-logs/dist', file))),
    ).toEqual([]);
  });

  test('the viewer is served by the command, and can be mounted from both module systems', async () => {
    const { link } = await serving([join(ROOT, 'fixtures/incident')], {}, join(app, 'node_modules/.bin/get-logs'));
    expect((await get(link)).status).toBe(200);
    if (CHROMIUM) await (await visit(link)).getByText('2,765 entries').waitFor();
    const code = `
      import { createViewer } from 'get-logs/viewer';
      import { createRequire } from 'node:module';
      console.log(createViewer === createRequire(import.meta.url)('get-logs/viewer').createViewer);
      await createViewer({ logsDir: ${LOGS}, authorize: () => true }).close();`;
    expect(node('viewer.mjs', code)).toBe('true\n');
  });

  test('its types check, from both module systems', () => {
    const body = `
      export async function use(): Promise<Entry[]> {
        const logs: GetLogs = new GetLogs({ logsDir: '.' });
        let resp = await logs.get({ parser: (line) => line.length });
        const length: number | undefined = resp.read()?.lines[0];
        let json: PageReader<any> | null = await logs.get();
        while ((json = json.read())) console.log(json.lines[0].level, length);
        for (const page of await logs.get()) console.log(page.lines[0].level, page.cursor.length);
        using reader = openLines('a', { encoding: 'buffer' });
        const bytes: Buffer | null = reader.next();
        // @ts-expect-error
        const text: string | null = reader.next();
        // @ts-expect-error
        await logs.list({ nonsense: true });
        await createViewer({ logsDir: '.', since: '1d', hide: ['pid'], authorize: ({ url }) => url === '/' }).close();
        const isOurs = (error: unknown): error is GetLogsError => error instanceof GetLogsError;
        return logs.tail(1, { level: 'warn', where: (entry) => isOurs(entry.fields.error) });
      }`;
    const named =
      "import { type Entry, GetLogsError, openLines, type PageReader } from 'get-logs';\nimport { createViewer } from 'get-logs/viewer';";
    writeFileSync(join(app, 'use.mts'), `import GetLogs from 'get-logs';\n${named}${body}`);
    writeFileSync(join(app, 'use.cts'), `import GetLogs = require('get-logs');\n${named}${body}`);
    symlinkSync(tool('test/node_modules/@types'), join(app, 'node_modules/@types'));
    const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
    expect(
      exec(app, process.execPath, tool('scripts/node_modules/typescript/bin/tsc'), ...options, 'use.mts', 'use.cts'),
    ).toBe('');
  });
});

test('publint and are-the-types-wrong find nothing', () => {
  const path = tarball();
  expect(
    exec(scratch, tool('test/node_modules/.bin/publint'), 'run', path, '--strict', '--level', 'warning'),
  ).toContain('All good');
  expect(exec(scratch, tool('test/node_modules/.bin/attw'), path, '--no-definitely-typed')).toContain(
    'No problems found',
  );
});
