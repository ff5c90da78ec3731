// Every example in the docs.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CLI, ENV, shell, start } from './support/command';
import { WRAPPERS, WRITERS } from './support/deployments';
import { folder, ROOT, until } from './support/files';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocksIn = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code);
const RECIPES = 'docs/recipes.md';

/** A command that follows or serves is stopped once it has printed something, and the browser is quit. */
function runScript(code, { cwd, env }) {
  const bin = folder();
  writeFileSync(join(bin, 'get-logs'), '#!/bin/sh\nexec "$NODE" "$CLI" "$@"\n', { mode: 0o755 });
  const script = code
    .replace(
      /^get-logs ((?:tail -f|serve).*?)(?: +#.*)?$/gm,
      'read -r < <(exec "$NODE" "$CLI" $1); kill $$!; echo "$REPLY"',
    )
    .replace(/^(.*get-logs browse.*?)(?: +#.*)?$/gm, 'printf q | script -qec "$1" /dev/null');
  return shell(`set -eo pipefail\nPATH=${bin}:$PATH\n${script}`, { cwd, env });
}

const EXAMPLES = PAGES.filter((page) => page !== RECIPES).flatMap((page) =>
  ['js', 'sh'].flatMap((language) =>
    blocksIn(textOf(page), language).map((code, index) => [page, language, index + 1, code]),
  ),
);

test.each(EXAMPLES)('%s, %s example %i', (page, language, _index, code) => {
  const cwd = folder({ 'example.mjs': code });
  cpSync(join(ROOT, 'fixtures/logs'), join(cwd, 'logs'), { recursive: true });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/get-logs'));
  for (const name of ['express', 'fastify'])
    symlinkSync(join(ROOT, 'test/node_modules', name), join(cwd, 'node_modules', name));
  const env = page === 'docs/settings.md' ? { GET_LOGS_NO_CONFIG: '', XDG_CONFIG_HOME: cwd } : {};
  const { status, stderr } = runScript(language === 'js' ? '"$NODE" example.mjs' : code, { cwd, env });
  expect([status, stderr.replace(/.*No entries fall in the time window.\n/g, '')]).toEqual([0, '']);
});

test.each(blocksIn(textOf('README.md'), 'shell-session'))(
  'the README shows real output, example %#',
  async (session) => {
    const [, command, output] = /^\$ get-logs (.*?)\n(.*)/s.exec(session);
    const words = command.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''));
    const running = start([CLI, ...words, '-o', 'pretty'], {
      cwd: join(ROOT, 'fixtures/incident'),
      env: { COLUMNS: '100' },
    });
    await (words.includes('-f') ? until(() => running.stdout.length >= output.length) : running.exited);
    expect([running.stdout, running.stderr]).toEqual([output, '']);
  },
);

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (target) =>
    [...textOf(target).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...textOf(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

/** A machine with an hour of logs in each place that a recipe names. Programs that print logs are scripts that print the same. */
function machine() {
  const now = Date.now();
  const events = [
    { time: now - 2_400_000, level: 'info', message: 'healthy', status: 200 },
    { time: now - 1000, level: 'error', message: 'no free connection after 5000 ms', status: 503 },
  ];
  const logOf = (writer, wrapper, chosen = events) =>
    chosen
      .flatMap((event) =>
        WRITERS[writer](event).flatMap((line, index) => WRAPPERS[wrapper]?.wrap(line, event, 1, index) ?? line),
      )
      .map((line) => `${line}\n`)
      .join('');
  const printing = (text) => `#!/bin/sh\ncat <<'END'\n${text}END\n`;
  const nginxTime = new Date(now).toISOString().slice(0, 19).replaceAll('-', '/').replace('T', ' ');
  const cwd = folder({
    '.pm2/logs/api-out.log': logOf('pino', 'pm2 --time', events.slice(0, 1)),
    '.pm2/logs/api-error.log': logOf('pino', 'pm2 --time', events.slice(1)),
    'var/lib/docker/containers/4f1c/4f1c-json.log.1': logOf('text', 'docker'),
    'var/lib/docker/containers/4f1c/4f1c-json.log': logOf('text', 'docker', events.slice(0, 1)),
    'var/lib/docker/containers/4f1c/config.v2.json': '{"ID":"4f1c"}',
    'var/log/pods/shop_api-6d9f_1b2c/api/0.log.20260310-143005.gz': gzipSync(logOf('winston', 'cri, split')),
    'var/log/nginx/access.log': logOf('access'),
    'var/log/nginx/error.log': `${nginxTime} [error] 7#7: *1 no free connection\n${nginxTime} [notice] 7#7: healthy\n`,
    'logs/app.log': logOf('pino').replace('"status":503', '$&,"req":{"url":"/checkout/connection"}'),
    'logs/app.log.1': logOf('pino', undefined, [{ time: now - 3e6, level: 'error', message: 'disk is full' }]),
    'legacy/app.log': 'I~cart~13.03.2026 10h00~healthy\nE~cart~13.03.2026 10h01~no free connection\n',
    'server.js': `console.log(${JSON.stringify(logOf('pino', undefined, events.slice(1)))})`,
    'bin/compose': printing(logOf('pino', 'docker logs -t in compose')),
    'bin/docker-logs': printing(logOf('text', 'docker logs -t')),
    'bin/docker': '#!/bin/sh\nif [ "$1" = compose ]; then compose; else docker-logs >&2; fi\n',
    'bin/kubectl': printing(logOf('simple', 'docker logs -t in kubectl')),
    'bin/journalctl': printing(logOf('pino', 'journald')),
    'bin/mail': '#!/bin/sh\ncat\n',
  });
  shell('chmod +x bin/*', { cwd });
  return { cwd, env: { HOME: cwd, PATH: `${cwd}/bin:${dirname(process.execPath)}:${ENV.PATH}` } };
}

test.each(blocksIn(textOf(RECIPES), 'sh').flatMap((code) => code.trim().split('\n')))('the recipe %s', (command) => {
  const { status, stdout, stderr } = runScript(command.replaceAll(' /var/', ' var/'), machine());
  expect([status, stderr]).toEqual([0, '']);
  if (command.includes('inspect')) expect(stdout).toContain('app');
  else if (command.includes('tail -f')) expect(stdout).toContain('healthy');
  else expect([/503|no(?: |%20)free/.test(stdout), stdout.includes('healthy')]).toEqual([true, false]);
});
