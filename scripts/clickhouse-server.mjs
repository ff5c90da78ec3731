// A small ClickHouse server on loopback, for the tests and the benchmark.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
const START_MS = 60_000;

export const hasClickHouse = () =>
  spawnSync('sh', ['-c', 'command -v clickhouse-server && command -v clickhouse-client'], { env }).status === 0;

export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

export class ClickHouse {
  #dir;
  #port;
  #child;

  /** `shardPorts` make up the cluster `logs_cluster`. */
  constructor(dir, port, shardPorts = [port]) {
    const shards = shardPorts.map(
      (shard) => `<shard><replica><host>127.0.0.1</host><port>${shard}</port></replica></shard>`,
    );
    this.#dir = dir;
    this.#port = port;
    mkdirSync(dir, { recursive: true });
    writeFileSync(
      join(dir, 'config.xml'),
      `<yandex>
        <logger><level>warning</level><console>1</console></logger>
        <listen_host>127.0.0.1</listen_host><tcp_port>${port}</tcp_port>
        <path>./data/</path><timezone>UTC</timezone><mark_cache_size>67108864</mark_cache_size>
        <remote_servers><logs_cluster>${shards.join('')}</logs_cluster></remote_servers>
        <users_config>config.xml</users_config>
        <profiles><default><background_pool_size>2</background_pool_size></default></profiles>
        <quotas><default/></quotas>
        <users><default>
          <password/><networks><ip>127.0.0.1</ip></networks><profile>default</profile><quota>default</quota>
        </default></users>
      </yandex>`,
    );
    this.configureClient(dir);
  }

  /** Points a `clickhouse-client` that runs in this folder at the server. */
  configureClient(dir) {
    writeFileSync(
      join(dir, 'clickhouse-client.xml'),
      `<config><host>127.0.0.1</host><port>${this.#port}</port></config>`,
    );
  }

  async start() {
    const logFile = join(this.#dir, 'server.log');
    const log = openSync(logFile, 'w');
    const child = spawn('clickhouse-server', ['--config-file=config.xml'], {
      cwd: this.#dir,
      env,
      stdio: ['ignore', log, log],
    });
    closeSync(log);
    this.#child = child;
    for (const deadline = Date.now() + START_MS; this.#ask('select 1').status !== 0; await setTimeout(50))
      if (child.exitCode !== null || Date.now() > deadline)
        throw new Error(`ClickHouse did not start: ${readFileSync(logFile, 'utf8')}`);
  }

  async kill() {
    if (this.#child?.kill('SIGKILL')) await once(this.#child, 'exit');
  }

  query(sql) {
    const { status, stdout, stderr } = this.#ask(sql);
    if (status !== 0) throw new Error(`${sql}\nfailed: ${stderr}`);
    return stdout.trim();
  }

  #ask(sql) {
    return spawnSync('clickhouse-client', ['--query', sql], { cwd: this.#dir, encoding: 'utf8', maxBuffer: 1 << 30 });
  }
}
