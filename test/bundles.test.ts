import { run, shell } from './support/command';
import { folder, numbered, seqsIn } from './support/files';

const FILES = { 'api.log': numbered(1, 2), 'jobs.log': numbered(3, 3) };

test.each([
  ['logs.tar', 'tar -cf'],
  ['logs.tar.gz', 'tar -czf'],
  ['old.log', 'tar --format=v7 -cf'],
  ['my logs.tgz', 'tar --format=pax -czf'],
])('%s is refused with a command that unpacks it', (name, pack) => {
  const cwd = folder(FILES);
  shell(`${pack} '${name}' api.log jobs.log && rm api.log jobs.log`, { cwd });
  const { status, stdout, stderr } = run(['cat', name], { cwd });
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  const [, unpack] = /Unpack it first: (.*)/.exec(stderr);
  expect(seqsIn(shell(`${unpack} && get-logs cat api.log jobs.log`, { cwd }).stdout)).toEqual([1, 2, 3]);
});

test('a tar in a pipe is refused', () => {
  expect(shell('tar -czf - *.log | get-logs cat -', { cwd: folder(FILES) })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('tar -xzf -'),
  });
});

test('a tar among logs costs nothing else', () => {
  const { stdout, stderr } = shell('tar -czf all.log.1.gz *.log && get-logs cat .', { cwd: folder(FILES) });
  expect(seqsIn(stdout)).toEqual([1, 2, 3]);
  expect(stderr).toContain('tar -xf');
});

test('a zip is refused', () => {
  const cwd = folder({ 'logs.zip': `PK\x03\x04${'\0'.repeat(26)}${numbered(1, 1)}` });
  expect(run(['cat', 'logs.zip'], { cwd })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`unzip ${cwd}/logs.zip`),
  });
});
