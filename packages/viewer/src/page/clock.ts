import type { About } from '../protocol';

/** Shows times in the server's zone, which is also the zone of what is typed. */
export class Clock {
  readonly zoneName: string;
  readonly #offsetAt: (time: number) => number;

  constructor(zone: About['zone']) {
    this.#offsetAt = typeof zone === 'number' ? () => zone : offsetFinder(zone);
    this.zoneName = typeof zone === 'string' ? zone : `UTC${zone === 0 ? '' : offsetText(zone)}`;
  }

  /** `2026-03-10 14:30:05.123` */
  text(time: number): string {
    const wall = new Date(time + this.#offsetAt(time));
    return Number.isNaN(wall.getTime()) ? '' : wall.toISOString().slice(0, -1).replace('T', ' ');
  }

  seconds(time: number): string {
    return this.text(time).slice(0, -4);
  }

  /** For the address. With its offset, it is exact in the hour that comes twice. */
  exact(time: number): string {
    const offset = this.#offsetAt(time);
    return `${this.text(time)
      .replace(' ', 'T')
      .replace(/\.000$/, '')}${offset === 0 ? 'Z' : offsetText(offset)}`;
  }

  /** The date is said once if it is the same. */
  span(from: number, to: number): string {
    const [start, end] = [this.seconds(from), this.seconds(to)];
    return start === end ? start : `${start} to ${start.slice(0, 10) === end.slice(0, 10) ? end.slice(11) : end}`;
  }
}

const MINUTE = 60_000;

function offsetText(offset: number): string {
  return (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);
}

function offsetFinder(timeZone: string): (time: number) => number {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  let last = { minute: NaN, offset: 0 };
  return (time) => {
    const minute = Math.floor(time / MINUTE);
    if (minute !== last.minute) {
      const [, sign = '+', hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(format.format(time)) ?? [];
      last = { minute, offset: Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * MINUTE };
    }
    return last.offset;
  };
}

export const formatCount = (count: number): string => count.toLocaleString('en-US');
export const counted = (count: number, one: string, many: string): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;
