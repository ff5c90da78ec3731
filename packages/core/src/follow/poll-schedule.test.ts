import { PollSchedule } from './poll-schedule';

const track = (path, mtimeMs, isSuperseded) => ({ file: { path, mtimeMs }, listed: {}, isSuperseded });

test('a sweep has every live file and the latest of each folder, and the poll after it only the latest 500', () => {
  const live = Array.from({ length: 2000 }, (_, index) => track(`${index}/app.log`, index, false));
  const schedule = new PollSchedule();
  schedule.update([...live, track('old/a.log.1', 2, true), track('old/a.log.2', 1, true)] as never, []);
  const paths = live.map(({ file }) => file.path).reverse();
  expect([schedule.takeDue(), schedule.takeDue()]).toEqual([[...paths, 'old/a.log.1'], paths.slice(0, 500)]);
});
