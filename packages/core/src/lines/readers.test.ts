import { appendFileSync, closeSync, fstatSync, openSync, truncateSync } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { collect, fileWith, folder, openFilesIn, range, until } from '../../../../test/support/files';
import { GetLogsError, openLines, readLines, splitLines } from '../index';

const linesOf = (content, options) => [...openLines(fileWith(content), options)];
const MANY = `${range(1, 50_000).join('\n')}\n`;

describe('lines', () => {
  test.each([
    ['x', ['x']],
    ['x\n', ['x']],
    ['', []],
    ['\n', ['']],
    ['a\rb\r', ['a', 'b']],
    ['a\rb\n', ['a\rb']],
  ])('%j', async (content, lines) => {
    expect(linesOf(content)).toEqual(lines);
    expect(await collect(readLines(fileWith(content)))).toEqual(lines);
    expect(await collect(Readable.from([content]).pipe(splitLines()))).toEqual(lines);
  });

  test('CRLF and emoji are the same at each chunk size, in both directions', () => {
    const path = fileWith('a\r\nb\r\n😀👍🏽😀\r\n');
    for (const chunkSize of range(1, 30)) {
      expect([...openLines(path, { chunkSize })]).toEqual(['a', 'b', '😀👍🏽😀']);
      expect([...openLines(path, { chunkSize, backward: true })]).toEqual(['😀👍🏽😀', 'b', 'a']);
    }
  });

  test('a stray byte leaves the rest of its line UTF-8, and windows-1252 is not taken for that', () => {
    const mixed = (...parts) => linesOf(Buffer.concat(parts.map((part) => Buffer.from(part))), { onWarning: () => {} });
    expect(mixed('Renée in Zürich ', [0xff])).toEqual(['Renée in Zürich ÿ']);
    expect(mixed([0x93], '日本😀', [0x94], ' μ', [0xf0, 0x9f])).toEqual(['“日本😀” μðŸ']);
    expect(mixed([0x84], 'Gru', [0xdf, 0x93], ' caf', [0xe9, 0xa0, 0xbb])).toEqual(['„Gruß“ café\xa0»']);
  });

  test('a line that is not UTF-8 is windows-1252, with one warning, and its neighbours stay UTF-8', () => {
    const warnings = [];
    const content = Buffer.concat([
      Buffer.from('é\n'),
      Buffer.from([0x80, 0xe9, 10, 0x93, 10]),
      Buffer.from('\ufffd\n'),
    ]);
    expect(linesOf(content, { onWarning: (warning) => warnings.push(warning.code) })).toEqual([
      'é',
      '€é',
      '“',
      '\ufffd',
    ]);
    expect(warnings).toEqual(['ENCODING_FALLBACK']);
  });

  test.each(['first line\r\nsecond\r\n', '日本語のログ\n二行目です\n', 'a\n'])('UTF-16 without a mark: %j', (text) => {
    const lines = text.trimEnd().split(/\r?\n/);
    expect(linesOf(Buffer.from(text, 'utf16le'))).toEqual(lines);
    expect(linesOf(Buffer.from(text, 'utf16le').swap16())).toEqual(lines);
  });

  test('UTF-32 is refused by name', () => {
    expect(() => linesOf(Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0]))).toThrow(/UTF-32/);
  });

  test.each([1, 5, 65_536])('NUL padding is skipped, however long, with chunks of %i', (chunkSize) => {
    const content = `${'\0'.repeat(9001)}a\n\0\0\0b\0c\n${'\0'.repeat(3000)}`;
    expect(linesOf(content, { chunkSize, maxLineLength: 10 })).toEqual(['a', 'b\0c']);
    expect(linesOf(content, { chunkSize, maxLineLength: 10, backward: true })).toEqual(['b\0c', 'a']);
  });

  test('NUL can be the separator', () => {
    expect(linesOf('a\0b\0\0c\0', { separator: '\0' })).toEqual(['a', 'b', '', 'c']);
  });

  test('a 600 MB line is reported, and the next is delivered', () => {
    const path = fileWith('x'.repeat(100));
    truncateSync(path, 600e6);
    appendFileSync(path, '\nnormal\n');
    const reader = openLines(path);
    expect(() => reader.next()).toThrow(expect.objectContaining({ code: 'LINE_TOO_LONG', file: path, line: 1 }));
    expect(openFilesIn(path)).toEqual([]);
    expect([...reader]).toEqual(['normal']);
  });
});

describe('openLines', () => {
  test('counts, looks ahead and resets', () => {
    const reader = openLines(pathToFileURL(fileWith('a\nbé\nc')), { pageSize: 2 });
    expect(reader.nextPage()).toEqual(['a', 'bé']);
    expect(reader).toMatchObject({ lineCount: 2, byteCount: 6, firstLine: 'a', lastLine: 'bé' });
    expect([reader.isLast(), reader.next(), reader.isLast(), reader.next(), reader.nextPage()]).toEqual([
      false,
      'c',
      true,
      null,
      null,
    ]);
    reader.reset();
    expect(reader).toMatchObject({ lineCount: 0, byteCount: 0, firstLine: null });
    expect([...reader]).toEqual(['a', 'bé', 'c']);
  });

  test.each(
    Object.entries({
      'the end': (reader) => [...reader],
      destructuring: ([first]) => first,
      close: (reader) => [reader.next(), reader.close(), reader.close()],
      using: (reader) => reader[Symbol.dispose](),
      'a throw': (reader) => expect(() => Array.from(reader, () => JSON.parse('{'))).toThrow(),
    }),
  )('%s closes the file', (_, leave) => {
    const path = fileWith(MANY);
    const reader = openLines(path);
    expect(openFilesIn(path)).toHaveLength(1);
    leave(reader);
    expect([openFilesIn(path), reader.next()]).toEqual([[], null]);
  });

  test("a caller's descriptor stays open unless autoClose is set", () => {
    const fd = openSync(fileWith('a\n'), 'r');
    expect([...openLines(fd)]).toEqual(['a']);
    expect([...openLines(fd, { autoClose: true })]).toEqual(['a']);
    expect(() => closeSync(fd)).toThrow(/EBADF/);
  });

  test('errors name the file or the option', () => {
    expect(() => openLines('/no/such.log')).toThrow('Cannot read /no/such.log: no such file');
    expect(() => openLines(folder())).toThrow('it is a directory');
    expect(() => openLines(fileWith(''), { chunksize: 1 })).toThrow('no option "chunksize"');
    expect(() => openLines(fileWith(''), { encoding: 'klingon' })).toThrow(/`encoding`.*klingon/);
    expect(() => openLines(-1)).toThrow(GetLogsError);
  });
});

describe('readLines', () => {
  test('overlapping calls resolve in order', async () => {
    const reader = readLines(fileWith('a\nb\nc\nd\n'), { pageSize: 2, chunkSize: 1 });
    const calls = [reader.next(), reader.nextPage(), reader.isLast(), reader.next(), reader.next()];
    expect(await Promise.all(calls)).toEqual(['a', ['b', 'c'], false, 'd', null]);
    expect(reader).toMatchObject({ lineCount: 4, byteCount: 8, firstLine: 'a', lastLine: 'd' });
  });

  test('break, an abort and a close during the open all close the file', async () => {
    const path = fileWith(MANY);
    for await (const _ of readLines(path)) break;
    expect(openFilesIn(path)).toEqual([]);

    const controller = new AbortController();
    const aborted = readLines(path, { signal: controller.signal });
    await aborted.next();
    controller.abort();
    await expect(aborted.next()).rejects.toMatchObject({ name: 'AbortError', code: 'ABORT_ERR' });
    expect(openFilesIn(path)).toEqual([]);

    const early = readLines(path);
    const pending = early.next();
    await Promise.resolve();
    await early.close();
    expect([await pending, openFilesIn(path)]).toEqual([null, []]);
  });

  test('an abort or a close ends the wait for a silent stream', async () => {
    const controller = new AbortController();
    const waiting = readLines(new PassThrough(), { signal: controller.signal }).next();
    setImmediate(() => controller.abort());
    await expect(waiting).rejects.toMatchObject({ name: 'AbortError' });
    const reader = readLines(new PassThrough());
    const pending = reader.next();
    setImmediate(() => reader.close());
    expect(await pending).toBe(null);
  });

  test('a line of a live stream comes without waiting for more', async () => {
    const stream = new PassThrough();
    const reader = readLines(stream);
    for (const line of ['a', 'b']) {
      stream.write(`${line}\n`);
      expect(await reader.next()).toBe(line);
    }
  });

  test.each([
    ['bytes', () => new PassThrough().end('a\nb\nc\nré')],
    ['text', () => new PassThrough().end('a\nb\nc\nré').setEncoding('utf8')],
    ['objects', () => Readable.from(['a\nb', '\nc\n', 'ré'])],
  ])('a stream of %s resumes at the first unread line', async (_, create) => {
    const stream = create();
    for await (const line of readLines(stream)) {
      await new Promise(setImmediate);
      if (line === 'b') break;
    }
    expect((await collect(stream)).join('')).toBe('c\nré');
  });

  test('autoClose destroys the stream, and a descriptor stays open without it', async () => {
    const stream = new PassThrough().end('a\nb\n');
    for await (const _ of readLines(stream, { autoClose: true })) break;
    expect(stream.destroyed).toBe(true);
    const fd = openSync(fileWith('a\n'), 'r');
    expect(await collect(readLines(fd))).toEqual(['a']);
    expect(fstatSync(fd).size).toBe(2);
    closeSync(fd);
  });

  test('a failing source rejects, after the lines that came', async () => {
    await expect(readLines('/no/such.log').next()).rejects.toMatchObject({ code: 'UNREADABLE', file: '/no/such.log' });
    await expect(readLines(folder()).next()).rejects.toThrow('it is a directory');
    await expect(readLines(new PassThrough().destroy()).next()).rejects.toThrow('closed before its end');
    const reader = readLines(
      (async function* () {
        yield 'a\nb\n';
        await new Promise(setImmediate);
        throw new Error('cable cut');
      })(),
    );
    expect(await reader.nextPage()).toEqual(['a', 'b']);
    await expect(reader.nextPage()).rejects.toThrow('cable cut');
  });

  test('a web stream is read, and no stream is read backward', async () => {
    expect(await collect(readLines(new Blob(['a\nb']).stream()))).toEqual(['a', 'b']);
    expect(() => readLines(new PassThrough(), { backward: true })).toThrow(
      expect.objectContaining({ code: 'NOT_SEEKABLE' }),
    );
  });

  test('a large file is the same in both directions', async () => {
    const lines = range(1, 400_000).map(String);
    const path = fileWith(lines.join('\n'));
    expect((await collect(readLines(path, { prefetch: 3 }).pages())).flat().join()).toBe(lines.join());
    expect((await collect(readLines(path, { prefetch: 0, backward: true }).pages())).flat().join()).toBe(
      lines.reverse().join(),
    );
  });
});

describe('splitLines', () => {
  test('holds its writer back while nobody reads', async () => {
    const splitter = splitLines();
    expect(splitter.write(MANY)).toBe(false);
    await until(() => splitter.readableLength > 0);
    expect(splitter.readableLength).toBeLessThanOrEqual(splitter.readableHighWaterMark);
    expect(await collect(splitter.end())).toHaveLength(50_000);
  });

  test('delivers the lines before one that is too long', async () => {
    const lines = [];
    const reading = (async () => {
      for await (const line of splitLines({ maxLineLength: 3 }).end('a\nb\ntoo long\n')) lines.push(line);
    })();
    await expect(reading).rejects.toMatchObject({ code: 'LINE_TOO_LONG', line: 3 });
    expect(lines).toEqual(['a', 'b']);
  });
});
