import { JobContext, perform, sourceOf } from '../../packages/core/src/browsing/index';
import { resolveSettings } from '../../packages/core/src/options/settings';
import { LogQuery } from '../../packages/core/src/query/log-query';

/** Every result of one job of the browsing layer, done on this thread. */
export async function answersTo(dir, job, request = {}, onResult = () => {}) {
  const places = { paths: [dir], merges: true, widensFiles: false };
  const source = sourceOf(new LogQuery(places, resolveSettings({ timeZone: 'UTC' }), request));
  const results = [];
  await perform(
    new JobContext(structuredClone(source), job.view, (result) => {
      results.push(result);
      onResult(result);
    }),
    job,
  );
  return results;
}
