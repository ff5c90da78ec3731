import { range } from '../../../../test/support/files';
import { SharedCache } from './shared-cache';

const valueFor = (number) => Buffer.alloc(500 + (number % 700), String(number));

test('a cache gives the value that was set or none, and drops the oldest that are not in use', () => {
  const memory = new SharedArrayBuffer(64 * 1024);
  const [writer, reader] = [new SharedCache(memory), new SharedCache(memory)];
  for (const number of range(0, 2000)) {
    writer.set(`key ${number}`, valueFor(number));
    expect(reader.get('key 0')?.equals(valueFor(0))).toBe(true);
  }
  const kept = range(1, 2000).filter((number) => reader.get(`key ${number}`));
  expect(kept.length).toBeGreaterThan(10);
  expect(kept[0]).toBeGreaterThan(1900);
  writer.set('key 0', valueFor(7));
  expect(reader.get('key 0')).toEqual(valueFor(7));
});

test('a value that another thread has written over is not given', () => {
  const memory = new SharedArrayBuffer(4096);
  const cache = new SharedCache(memory);
  cache.set('key', Buffer.from('value'));
  Buffer.from(memory).write('V', Buffer.from(memory).indexOf('value'));
  expect(cache.get('key')).toBeUndefined();
});
