// What the kernel's `scanLines` goes by, laid out as `kernel/lines.ts` and `kernel/templates.ts` read it.

import type { Syntax } from '../formats/records/record-format';
import { NOT_PROSE } from '../formats/records/text';
import type { Template } from '../formats/templates';
import { type ByteRanges, LONGEST_TEMPLATE } from '../formats/templates';
import { DAY } from '../time/calendar';
import { LARGEST_PROGRAM } from './pattern-program';
export const MOST_TEMPLATES = 32;
const SYNTAXES: Syntax['name'][] = ['json', 'pairs', 'text', 'pattern', 'prose'];
const HAS_COLOURS_AT = 12;
const ENVELOPE_KEY_COUNT_AT = 13;
const PROGRAM_AT = 32;
const SLOTS_AT = PROGRAM_AT + LARGEST_PROGRAM;
const PREFIX_AT = 32;
const SUFFIX_AT = PREFIX_AT + 2 * LONGEST_TEMPLATE;
const SLOT_SIZE = SUFFIX_AT + 2 * LONGEST_TEMPLATE;
export const LARGEST_PLAN = SLOTS_AT + MOST_TEMPLATES * SLOT_SIZE;

/** The keys of an envelope that is a record. A line with a watched one fits no template. */
export interface EnvelopeKeys {
  wanted: string[];
  watched: string[];
}

export class LinePlan {
  readonly envelopeKeys: EnvelopeKeys | undefined;
  readonly templates: Template[] = [];
  /** A new object after each change. */
  bytes: Buffer = Buffer.alloc(SLOTS_AT);
  #next = 0;

  /** `opening` is what comes before the text of an escaped line, and `program` is a pattern's. */
  constructor(syntax: Syntax['name'], opening = '', program?: Uint8Array, envelopeKeys?: EnvelopeKeys) {
    this.envelopeKeys = envelopeKeys;
    this.bytes[ENVELOPE_KEY_COUNT_AT] = envelopeKeys?.wanted.length ?? 0;
    if (syntax === 'prose')
      for (const [index, word] of NOT_PROSE.entries()) this.bytes.write(word, PROGRAM_AT + 8 * index, 8, 'latin1');
    if (program) this.bytes.set(program, PROGRAM_AT);
    this.bytes.writeInt32LE(SYNTAXES.indexOf(syntax), 0);
    this.bytes.writeInt32LE(2 ** opening.length - 1, 8);
    this.bytes.write(opening, 16, 'latin1');
  }

  /** It takes the place of the oldest, or of one that a day's passing has left behind. */
  add(template: Template): void {
    const stale = this.templates.findIndex(({ time }) => Math.abs(time - template.time) >= DAY);
    const index =
      stale >= 0
        ? stale
        : this.templates.length < MOST_TEMPLATES
          ? this.templates.length
          : this.#next++ % MOST_TEMPLATES;
    this.templates[index] = template;
    const bytes = Buffer.concat([this.bytes], SLOTS_AT + this.templates.length * SLOT_SIZE);
    const slot = bytes.subarray(SLOTS_AT + index * SLOT_SIZE);
    const { prefix, suffix, payloadAt, textAt, clock } = template;
    const clockAt = clock ? (clock.at + 1) * (clock.isInSuffix ? -1 : 1) : 0;
    const numbers = [prefix.length, suffix.length, payloadAt, clockAt, clock?.fractionDigits ?? 0, textAt];
    for (const [place, number] of numbers.entries()) slot.writeInt32LE(number, 4 * place);
    writeRanges(slot.subarray(PREFIX_AT), prefix);
    writeRanges(slot.subarray(SUFFIX_AT), suffix);
    bytes.writeInt32LE(this.templates.length, 4);
    if (template.hasColours) bytes[HAS_COLOURS_AT] = 1;
    this.bytes = bytes;
  }
}

function writeRanges(target: Buffer, ranges: ByteRanges): void {
  target.fill(255, LONGEST_TEMPLATE, 2 * LONGEST_TEMPLATE);
  for (const [index, [least, most]] of ranges.entries()) {
    target[index] = least;
    target[LONGEST_TEMPLATE + index] = most - least;
  }
}
