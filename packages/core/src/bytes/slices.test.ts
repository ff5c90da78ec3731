import { isFirstTime, longWork, withLongWork } from './slices';

test('a step that is run again knows where it has been, and a later step starts afresh', async () => {
  const answers = [];
  const step = () => {
    answers.push(isFirstTime('warning'));
    longWork('nothing', (function* () {})());
  };
  await withLongWork(step);
  await withLongWork(step);
  expect(answers).toEqual([true, false, true, false]);
});
