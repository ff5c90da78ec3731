import { parseArguments } from '../../packages/cli/src/arguments/parse';
import { createQuery } from '../../packages/cli/src/arguments/request';
import { catCommandFor, viewOfArguments } from '../../packages/cli/src/browser/command-line';
import { draw } from '../../packages/cli/src/browser/draw';
import { initialState, isBusy } from '../../packages/cli/src/browser/state';
import { begin, update } from '../../packages/cli/src/browser/update';
import { browserStyle } from '../../packages/cli/src/output/style';
import { JobContext, perform, sourceOf } from '../../packages/core/src/browsing/index';
import { withoutColours } from './command';
import { until } from './files';

/** The browser without a terminal or threads. Its jobs are real, and the test decides when their results arrive. */
export function browserOn(operands, { width = 100, height = 24, now = Date.now() } = {}) {
  const words = ['browse', ...operands];
  const args = parseArguments(words);
  const query = createQuery(args, () => {});
  const source = structuredClone(sourceOf(query));
  const setting = { title: 'logs', zone: query.reading.zone, style: browserStyle(true) };
  const jobs = new Map();
  const browser = {
    state: undefined,
    effects: [],
    send: (event) => take(update(browser.state, event)),
    key: (key) => browser.send({ kind: 'key', key, now }),
    /** Hands over one waiting result, if there is any. */
    deliver(pick = (ids) => ids[0]) {
      const ids = [...jobs.keys()].filter((id) => jobs.get(id).results.length > 0);
      if (ids.length === 0) return false;
      const id = pick(ids);
      browser.send({ kind: 'result', id, result: jobs.get(id).results.shift() });
      return true;
    },
    until: (condition) =>
      until(() => {
        while (browser.deliver());
        return condition();
      }),
    idle: () => browser.until(() => !Object.keys(browser.state.jobs).some((slot) => isBusy(browser.state, slot))),
    async press(...keys) {
      for (const key of keys) {
        await browser.idle();
        browser.key(key);
      }
      await browser.idle();
    },
    enter: (key, text) => browser.press(key, ...text, 'enter'),
    rows: () => draw(browser.state).rows,
    screen: () => withoutColours(browser.rows().join('\n')),
    status: () => withoutColours(browser.rows().at(-2)),
    selected: () => browser.state.items[browser.state.selected]?.raw,
    command: () => catCommandFor(args, browser.state.view, source.window),
    close() {
      for (const { context } of jobs.values()) context.cancel();
    },
  };
  function take(state) {
    browser.state = state;
    for (const effect of state.effects) {
      if (effect.kind === 'start') {
        const results = [];
        const job = structuredClone(effect.job);
        const context = new JobContext(source, job.view, (result) => results.push(structuredClone(result)));
        jobs.set(effect.id, { context, results });
        void perform(context, job);
      } else if (effect.id) jobs.get(effect.id).context[effect.kind]();
      else browser.effects.push(effect);
    }
  }
  take(begin(initialState(setting, viewOfArguments(args), width, height)));
  onTestFinished(browser.close);
  return browser;
}
