import { join } from 'node:path';
import { Follower } from '../../packages/core/src/follow/follower';
import { resolveSettings } from '../../packages/core/src/options/settings';
import { LogQuery } from '../../packages/core/src/query/log-query';
import { collect } from './files';

/** A follower that is polled by hand, and collects the codes of its warnings. */
export function following(dir, request = {}) {
  const warnings = [];
  const settings = resolveSettings({ timeZone: 'UTC', onWarning: (warning) => warnings.push(warning.code) });
  const follower = new Follower(new LogQuery({ paths: [dir], merges: true, widensFiles: false }, settings, request));
  onTestFinished(() => follower.close());
  const poll = async (mustList = true) =>
    (await collect(follower.poll([], mustList))).flatMap(({ records }) => records.map(({ raw }) => raw));
  const settle = async () => {
    const lines = [...(await poll()), ...(await poll())];
    for (let polls = 0; follower.isUnsettled; polls++) {
      expect(polls).toBeLessThan(20);
      lines.push(...(await poll()));
    }
    return lines;
  };
  return { follower, warnings, poll, settle, at: (name) => join(dir, name) };
}
