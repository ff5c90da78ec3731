import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENV } from './command';
import { folder, ROOT } from './files';

const PM2 = join(ROOT, 'test/node_modules/pm2/bin/pm2');

/** A pm2 of its own, which asks no server for new versions and is stopped after the test. */
export function privatePm2() {
  const home = folder();
  mkdirSync(join(home, 'logs'));
  const env = { ...ENV, PM2_HOME: home, PM2_DISCRETE_MODE: 'true', PM2_DISABLE_VERSION_CHECK: 'true' };
  const pm2 = (...args) => execFileSync(process.execPath, [PM2, ...args], { env, encoding: 'utf8' });
  onTestFinished(() => pm2('kill'));
  return {
    pm2,
    logs: join(home, 'logs'),
    startApps(apps) {
      writeFileSync(
        join(home, 'apps.json'),
        JSON.stringify({ apps: apps.map((app) => ({ autorestart: false, ...app })) }),
      );
      pm2('start', join(home, 'apps.json'));
    },
  };
}
