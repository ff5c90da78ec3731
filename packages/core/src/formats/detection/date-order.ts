import { DAY } from '../../time/calendar';
import type { DateOrder } from '../../time/spellings';
import { ProgramFormat, type ProgramSpec } from '../program-format';
import { PREFIXED_TEXT } from '../records/text';
import type { Sample } from './sample';

const ORDER_TOKENS: Record<DateOrder, string> = { ymd: 'YY/MM/DD', dmy: 'DD/MM/YYYY', mdy: 'MM/DD/YYYY' };

/** For dates such as 03/04/26: the order under which most are real, then the one that ends when the file does. */
export function settleDateOrder(
  texts: string[],
  spec: ProgramSpec,
  { context, laterLines, warn }: Sample,
): DateOrder | undefined {
  const example = texts
    .slice(0, 50)
    .find((text) => /(?<![\d/.-])\d\d?[-/.]\d\d?[-/.]\d\d(?:\d\d)?\D{1,4}\d\d?[:.]\d\d/.test(text.slice(0, 400)));
  if (example === undefined || context.hints.timeFormat !== undefined) return undefined;
  const format = spec.format ?? PREFIXED_TEXT.name;
  const formatFor = (dateOrder: DateOrder): ProgramFormat => new ProgramFormat({ ...spec, format, dateOrder }, context);
  const probe = formatFor('ymd');
  probe.parse(example);
  if (!probe.times.lastOrders) return undefined;

  const sample = [...texts, ...laterLines()];
  const readings = probe.times.lastOrders.map((order) => {
    const reader = formatFor(order);
    const times = sample.map((text) => reader.parse(text).time).filter((time) => !Number.isNaN(time));
    return { order, count: times.length, first: times[0], last: times[times.length - 1] };
  });
  const most = Math.max(...readings.map(({ count }) => count));
  const possible = readings.filter(({ count }) => count === most);
  const near = possible.filter(({ last }) => Math.abs(last - context.hints.latest) < 12 * DAY);
  const span = ({ first, last }: (typeof readings)[number]): number => (last >= first ? last - first : Infinity);
  const pool = near.length > 0 ? near : possible;
  const best = pool.filter((reading) => span(reading) === Math.min(...pool.map(span)));
  if (best.some(({ first }) => first !== best[0].first) && most > 0) {
    const { file } = context;
    const message = `The dates in ${file} could be read in several orders; they were read as ${ORDER_TOKENS[best[0].order]}. Set \`timeFormat\` if that is wrong.`;
    warn({ code: 'AMBIGUOUS_DATE', message, file });
  }
  return best[0].order;
}
