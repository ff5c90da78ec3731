// Loggers and rotators on real files, one system call at a time, with a record of what was written.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { WRAPPERS, WRITERS } from '../support/deployments';
import { START } from '../support/files';
import { realFs as fs } from './spies';

// biome-ignore format: a table, one choice to a row
export const CHOICES = {
  scheme: ['rename', 'copytruncate', 'dated', 'counted up', 'pm2-logrotate', 'olddir', 'winston'],
  compression: ['none', 'compress', 'delaycompress'],
  archiveTime: ['kept', 'new'],
  fileTimes: ['true', 'arbitrary'],
  format: ['pino', 'logfmt', 'text', 'untimed'],
  times: ['rising', 'equal', 'jittered'],
  content: ['distinct', 'repeated lines', 'equal files'],
  banner: ['none', 'short', 'long'],
  envelope: ['none', 'docker', 'cri', 'pm2 --time', 'rsyslog', 'compose'],
};
export const CHANGES = ['append', 'rotate', 'half line', 'gzip', 'delete', 'deny', 'allow'];

export type Style = Record<keyof typeof CHOICES, string>;
export interface Change {
  kind: string;
  series: number;
  size: number;
}
/** A word in a line, by which that line is known in any output. Equal lines have equal labels. */
export interface Line {
  label: string;
  level?: string;
}
interface File {
  name: string;
  text: string;
  /** How many lines the series had after this file's last. */
  end: number;
}
/** Each yield follows one system call, and describes it. */
type Steps = Generator<string, void>;

const DAY = 86_400_000;
const LEADS = [-3000, DAY, -400 * DAY, 90_000, -90_000, 0, -DAY];
const iso = (time: number) => new Date(time).toISOString();

export const labelsIn = (text: string): string[] => text.match(/s\d_[a-z\d]+_/g) ?? [];

export class Series {
  readonly name: string;
  readonly lines: Line[] = [];
  /** How many of `lines` are on disk in full. */
  complete = 0;
  wasDenied = false;
  readonly #dir: string;
  readonly #style: Style;
  readonly #clock: { now: number };
  readonly #rotated: File[] = [];
  #live: File | undefined;
  #generation = 1;
  #rest = '';
  #timesSet = 0;

  constructor(dir: string, index: number, style: Style, clock: { now: number }) {
    this.name = `s${index}`;
    this.#dir = dir;
    this.#style = style;
    this.#clock = clock;
  }

  /** Files whose times overlap are merged by time, half a time may be an earlier one, and an unreadable file comes late. */
  get keepsOrder(): boolean {
    const { times, content, fileTimes } = this.#style;
    const hasTimes = this.#hasTimes;
    // The times of files order those whose lines have one time.
    if (hasTimes && times === 'equal' && fileTimes === 'arbitrary') return false;
    return (
      !this.wasDenied &&
      !(hasTimes && this.#rest !== '') &&
      !(hasTimes && (times === 'jittered' || content !== 'distinct'))
    );
  }

  /** `wasRead` tells whether the first so many lines have been delivered. */
  *apply({ kind, size }: Change, wasRead: (count: number) => boolean): Steps {
    if (kind === 'append' || kind === 'half line') yield* this.#append(size, kind === 'half line');
    else if (kind === 'rotate') yield* this.#rotate();
    else if (kind === 'gzip') yield* this.#gzip(this.#rotated.find(({ name }) => !name.endsWith('.gz')));
    else if (kind === 'allow') yield* this.allow();
    else if (kind === 'deny') {
      const file = this.#files.at(-1 - (size % this.#files.length));
      if (!file) return;
      this.wasDenied = true;
      fs.chmodSync(this.#at(file.name), 0o200);
      yield `chmod -r ${file.name}`;
    } else if (this.#mayDelete && this.#rotated.length > 0 && wasRead(this.#rotated[0].end)) {
      yield this.#remove(this.#rotated.shift().name);
    }
  }

  *allow(): Steps {
    for (const { name } of this.#files) {
      if (fs.statSync(this.#at(name)).mode & 0o400) continue;
      fs.chmodSync(this.#at(name), 0o644);
      yield `chmod +r ${name}`;
    }
  }

  *finishLine(): Steps {
    if (this.#rest === '') return;
    const rest = this.#rest;
    this.#rest = '';
    yield this.#write(rest);
  }

  /** Once a file is deleted, nothing may show that another with the same lines is not its copy or its archive. */
  get #mayDelete(): boolean {
    return this.#style.content === 'distinct';
  }

  get #hasTimes(): boolean {
    return this.#style.format !== 'untimed' || !['none', 'compose'].includes(this.#style.envelope);
  }

  /** Where lines say when they were written, none may be lost or repeated over the times of files. */
  *#setArbitraryTime(name: string): Steps {
    if (this.#style.fileTimes === 'true' || this.#style.content !== 'distinct' || !this.#hasTimes) return;
    const lead = LEADS[(this.#timesSet++ + this.lines.length) % LEADS.length];
    const time = new Date(Date.now() + lead);
    fs.utimesSync(this.#at(name), time, time);
    yield `set the time of ${name} to now + ${lead} ms`;
  }

  get #files(): File[] {
    return this.#live ? [...this.#rotated, this.#live] : this.#rotated;
  }

  get #liveName(): string {
    if (this.#style.scheme === 'dated') return `${this.#base}-${iso(this.#clock.now).slice(0, 10)}.log`;
    return this.#style.scheme === 'counted up' ? `${this.#base}.${this.#generation}.log` : `${this.#base}.log`;
  }

  get #base(): string {
    return ['api', 'db', 'web'][Number(this.name[1])];
  }

  #at(name: string): string {
    return join(this.#dir, name);
  }

  *#append(count: number, isHalf: boolean): Steps {
    yield* this.finishLine();
    const { content, banner, envelope } = this.#style;
    if (this.#live && this.#live.name !== this.#liveName) yield* this.#retire();
    if (!this.#live) yield this.#create();
    if (this.#live.text === '' && banner !== 'none' && envelope === 'none') {
      this.lines.push({ label: `${this.name}_banner_` });
      yield this.#write(`Starting ${this.name}_banner_ ${'='.repeat(banner === 'long' ? 600 : 3)}\n`);
    }
    const entries = Array.from({ length: content === 'equal files' ? 1 : count }, () => this.#entry());
    const text = entries.join('');
    const cut = isHalf ? text.length - Math.ceil((entries.at(-1).length * count) / 8) : text.length;
    this.#rest = text.slice(cut);
    yield this.#write(text.slice(0, cut));
    yield* this.#setArbitraryTime(this.#live.name);
  }

  #entry(): string {
    const { content, times, format, envelope } = this.#style;
    const number = this.lines.length;
    const isRepeat = content === 'equal files' || (content === 'repeated lines' && number % 4 !== 3);
    this.#clock.now += 1000;
    const { now } = this.#clock;
    const jitter = times === 'jittered' ? ((number * 7) % 5) * 1000 : 0;
    const time = isRepeat || times === 'equal' ? now - (now % DAY) + 60_000 : now - jitter;
    const id = isRepeat ? 'same' : number;
    const level = isRepeat || number % 3 === 0 ? 'error' : 'info';
    const event = { time, level, message: `${this.name}_${id}_`, status: 200 };
    const lines = WRITERS[format](event).map((line) => line.replace('cart', `${this.name}_${id}frame_`));
    this.lines.push(...labelsIn(lines.join()).map((label) => ({ label, level })));
    const stored = envelope === 'none' ? lines : lines.flatMap((line) => WRAPPERS[envelope].wrap(line, event, 0));
    return `${stored.join('\n')}\n`;
  }

  #create(): string {
    this.#live = { name: this.#liveName, text: '', end: this.lines.length };
    fs.writeFileSync(this.#at(this.#live.name), '');
    return `create ${this.#live.name}`;
  }

  #write(text: string): string {
    if (this.#style.content !== 'distinct') this.#awaitNewTime();
    fs.appendFileSync(this.#at(this.#live.name), text);
    this.#live.text += text;
    this.#live.end = this.lines.length;
    if (this.#rest === '') this.complete = this.lines.length;
    return `append to ${this.#live.name}: ${labelsIn(text).join(' ')}${this.#rest ? ' (unfinished)' : ''}`;
  }

  /** File times move in ticks of some milliseconds. Within one, equal content written anew cannot be told from old. */
  #awaitNewTime(): void {
    const path = `${this.#dir}.clock`;
    const read = () => {
      fs.writeFileSync(path, '.');
      return Math.floor(fs.statSync(path).mtimeMs);
    };
    for (const first = read(); read() === first; );
    fs.rmSync(path);
  }

  *#rotate(): Steps {
    yield* this.finishLine();
    const live = this.#live;
    if (!live?.text) return;
    const { scheme } = this.#style;
    this.#generation++;
    this.#clock.now += scheme === 'dated' ? DAY - (this.#clock.now % DAY) + 60_000 : 1000;
    if (scheme === 'dated' || scheme === 'counted up') return yield* this.#retire();
    if (scheme !== 'pm2-logrotate') {
      for (const file of this.#rotated) {
        yield this.#rename(
          file,
          file.name.replace(/\d+/, (counter) => `${Number(counter) + 1}`),
        );
      }
    }
    const firstName = { rename: `${live.name}.1`, olddir: `old/${live.name}.1`, winston: `${this.#base}1.log` }[scheme];
    if (firstName) {
      if (scheme === 'olddir') fs.mkdirSync(this.#at('old'), { recursive: true });
      yield this.#rename(live, firstName);
      // winston packs the old file before it opens the new one.
      if (scheme === 'winston' && this.#style.compression === 'compress') yield* this.#gzip(live);
      return yield* this.#retire();
    }
    const stamp = iso(this.#clock.now).slice(0, 19).replace('T', '_').replaceAll(':', '-');
    const copy = { ...live, name: scheme === 'copytruncate' ? `${live.name}.1` : `${this.#base}__${stamp}.log` };
    yield* this.#writeInParts(copy.name, Buffer.from(copy.text), live);
    this.#rotated.push(copy);
    fs.truncateSync(this.#at(live.name));
    live.text = '';
    yield `truncate ${live.name}`;
    yield* this.#setArbitraryTime(copy.name);
    yield* this.#compress();
  }

  *#retire(): Steps {
    this.#rotated.push(this.#live);
    yield this.#create();
    yield* this.#compress();
  }

  *#compress(): Steps {
    const { compression } = this.#style;
    if (compression !== 'none') yield* this.#gzip(this.#rotated.at(compression === 'compress' ? -1 : -2));
  }

  *#gzip(file: File | undefined): Steps {
    if (!file || file.name.endsWith('.gz')) return;
    const { name } = file;
    yield* this.#writeInParts(`${name}.gz`, gzipSync(file.text), file);
    if (this.#style.archiveTime === 'kept') {
      const { atimeMs, mtimeMs } = fs.statSync(this.#at(name));
      fs.utimesSync(this.#at(`${name}.gz`), atimeMs / 1000, mtimeMs / 1000);
      yield `give ${name}.gz the times of ${name}`;
    }
    yield* this.#setArbitraryTime(`${name}.gz`);
    file.name = `${name}.gz`;
    yield this.#remove(name);
  }

  *#writeInParts(name: string, bytes: Buffer, original: File): Steps {
    fs.writeFileSync(this.#at(name), '', { mode: fs.statSync(this.#at(original.name)).mode });
    yield `create ${name}`;
    fs.appendFileSync(this.#at(name), bytes.subarray(0, bytes.length >> 1));
    yield `write half of ${name} from ${original.name}`;
    fs.appendFileSync(this.#at(name), bytes.subarray(bytes.length >> 1));
    yield `write the rest of ${name}`;
  }

  #rename(file: File, name: string): string {
    const old = file.name;
    fs.renameSync(this.#at(old), this.#at(name));
    file.name = name;
    return `rename ${old} to ${name}`;
  }

  #remove(name: string): string {
    fs.rmSync(this.#at(name));
    return `delete ${name}`;
  }
}

export function createSeries(dir: string, styles: Style[]): Series[] {
  const clock = { now: START + 60_000 };
  return styles.map((style, index) => new Series(dir, index, style, clock));
}
