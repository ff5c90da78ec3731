import type { AddressInfo } from 'node:net';
import { builtinModule, messageOf, systemCode } from '@get-logs/core/internal';
import type { Arguments } from '../arguments/parse';
import { createQuery } from '../arguments/request';
import { catWordsFor, viewOfArguments } from '../browser/command-line';
import { EXIT, Failure } from '../failure';
import { noFiles } from '../output/explain';
import type { Terminal } from '../output/terminal';

const DEFAULT_HOST = '127.0.0.1';
const DEFAULT_PORT = 7480;
const HIGHEST_PORT = 65_535;
const TOKEN_BYTES = 24;
/** The page adds the time window to the command that it shows. */
const LEFT_OUT_OF_COMMAND = ['since', 'until', 'duration', 'port', 'host', 'open'];

export async function serve(args: Arguments, terminal: Terminal): Promise<number> {
  const query = createQuery(args, () => {}, {}, { merges: true });
  const { streams, directories } = query.catalog;
  if (streams.length > 0) throw new Failure('serve needs files; it cannot read a pipe.');
  if (directories.length === 0 && query.groups.length === 0)
    throw noFiles(createQuery(args, terminal.onWarning), terminal);
  const host = args.text('host') ?? DEFAULT_HOST;
  const port = args.number('port');
  if (host === '') throw new Failure('--host must be a name or an address, such as 127.0.0.1.');
  if (port !== undefined && port > HIGHEST_PORT)
    throw new Failure(`--port must be at most ${HIGHEST_PORT}; got ${port}.`);

  const view = viewOfArguments(args);
  const { level, filters } = view;
  const fixed = level ? [`level>=${level}`, ...filters] : filters;
  const selected = {
    query,
    title: query.places.paths.length > 1 ? query.places.paths.join(' ') : query.directory,
    command: catWordsFor(args, { ...view, level: undefined, filters: fixed }, query.window, LEFT_OUT_OF_COMMAND),
    filters: fixed,
    onWarning: undefined,
  };
  const token =
    process.env.GET_LOGS_TOKEN || builtinModule('node:crypto').randomBytes(TOKEN_BYTES).toString('base64url');
  const viewer = await import('@get-logs/viewer/serve');
  const listen = (at: number): ReturnType<typeof viewer.serve> => viewer.serve(selected, host, at, token);
  const serving = await listen(port ?? DEFAULT_PORT)
    .catch((error) => (port === undefined && systemCode(error) === 'EADDRINUSE' ? listen(0) : Promise.reject(error)))
    .catch((error) =>
      Promise.reject(
        new Failure(`Cannot listen with --host ${host} and --port ${port ?? DEFAULT_PORT}: ${messageOf(error)}`),
      ),
    );

  const stopped = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, resolve);
  });
  const link = `http://${hostOf(serving.address)}:${serving.address.port}/?token=${encodeURIComponent(token)}`;
  await terminal.write(`${link}\n`);
  if (!/^(?:127\.|::1$|::ffff:127\.)/.test(serving.address.address))
    terminal.note(
      `Listening beyond loopback, on ${serving.address.address}, without encryption: whoever sees the traffic can read the logs and the token. ssh -L is safer.`,
    );
  if (args.isOn('open')) openInBrowser(link, terminal);
  await stopped;
  await serving.close();
  return EXIT.success;
}

/** A server on every address is reached on loopback too. */
function hostOf({ address }: AddressInfo): string {
  if (address === '0.0.0.0' || address === '::') return DEFAULT_HOST;
  return address.includes(':') ? `[${address}]` : address;
}

const OPENERS: Record<string, string[]> = { darwin: ['open'], win32: ['rundll32', 'url.dll,FileProtocolHandler'] };

function openInBrowser(link: string, terminal: Terminal): void {
  const [program, ...words] = OPENERS[process.platform] ?? ['xdg-open'];
  builtinModule('node:child_process')
    .spawn(program, [...words, link], { stdio: 'ignore', detached: true })
    .on('error', () => terminal.note(`${program} could not be started. Open the address yourself.`))
    .unref();
}
