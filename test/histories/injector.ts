// Stands between the product and `node:fs`. A test file that uses it mocks `node:fs` with `withSpies`.
import fs from 'node:fs';
import { join } from 'node:path';
import { CALLS, realFs } from './spies';

export const QUIRKS = ['stat and fstat disagree on dev', 'file ids collide as numbers', 'creation times are inherited'];

/** Calls `beforeCall` ahead of every file-system call of the product, and gives its stats the named Windows quirks. */
export function inject(dir: string, beforeCall: () => void, quirks: string[] = []) {
  const [hasTwoDevs, hasLargeIds, inheritsBirth] = QUIRKS.map((quirk) => quirks.includes(quirk));
  const ids = new Map<string, bigint>();
  const birthsByFile = new Map<string, bigint>();
  const birthsByName = new Map<string, bigint>();
  const keyOf = ({ ino, birthtimeNs }) => `${ino} ${birthtimeNs}`;

  function distort(name, target, stats) {
    const exact = realFs[name](target, { bigint: true });
    const key = keyOf(exact);
    const isBig = typeof stats.ino === 'bigint';
    const typed = isBig ? BigInt : Number;
    if (hasTwoDevs) stats.dev = typed(name === 'fstatSync' ? 0x5eed : 0);
    // Numbers are 1,024 apart at this size.
    if (!ids.has(key)) ids.set(key, 2n ** 62n + BigInt(ids.size));
    if (hasLargeIds) stats.ino = typed(ids.get(key));
    const birth = birthsByFile.get(key);
    if (birth === undefined) return;
    stats.birthtimeMs = isBig ? birth / 1_000_000n : Number(birth) / 1e6;
    stats.birthtime = new Date(Number(stats.birthtimeMs));
    if (isBig) stats.birthtimeNs = birth;
  }

  for (const name of CALLS) {
    fs[name].mockImplementation((target, ...rest) => {
      beforeCall();
      if (name === 'openSync' && String(target).startsWith(dir)) refuseIfUnreadable(target);
      const result = realFs[name](target, ...rest);
      if (result && name.endsWith('statSync') && quirks.length > 0) distort(name, target, result);
      return result;
    });
  }
  return {
    /** To be called after each change, since a name passes its creation time on whether or not anyone looked. */
    noteChange() {
      if (!inheritsBirth) return;
      for (const name of realFs.readdirSync(dir)) {
        const stats = realFs.statSync(join(dir, name), { bigint: true });
        const birth = birthsByName.get(name) ?? birthsByFile.get(keyOf(stats)) ?? stats.birthtimeNs;
        birthsByFile.set(keyOf(stats), birth);
        birthsByName.set(name, birth);
      }
    },
    restore() {
      for (const name of CALLS) fs[name].mockReset();
    },
  };
}

/** Runs `action`, with each step just before the system call of its number. `wasInTime` is false if one came only afterwards. */
export async function withStepsAtCalls<Result>(
  dir: string,
  steps: [number, () => void][],
  action: () => Promise<Result>,
) {
  let calls = 0;
  const injection = inject(dir, () => {
    if (steps[0]?.[0] === calls++) steps.shift()[1]();
  });
  const result = await action().finally(injection.restore);
  for (const [, step] of steps) step();
  return { result, wasInTime: steps.length === 0 };
}

/** Root may open anything, so the mode is enforced here. */
function refuseIfUnreadable(path: string): void {
  const stats = realFs.statSync(path, { throwIfNoEntry: false });
  if (!stats || stats.mode & 0o400) return;
  const details = { code: 'EACCES', errno: -13, syscall: 'open', path };
  throw Object.assign(new Error(`EACCES: permission denied, open '${path}'`), details);
}
