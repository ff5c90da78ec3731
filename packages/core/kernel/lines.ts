// Takes the envelopes and the header off each line by templates, and finds values in what is left.
import { copyWithoutColours, firstControl } from './colours';
import { OBJECT, readObject, UNSURE } from './extract';
import { readPairs, readText } from './pairs';
import { matchPattern } from './pattern';
import { mayBeDetail, mayHoldRecord } from './prefix';
import { isProse } from './prose';
import { clockOfRecord, openRecord, WRITER } from './record-envelope';
import { afterLine } from './search';
import { clockIn, fitsSlot, PAYLOAD_AT, SLOT_SIZE, TEXT_AT } from './templates';
import { skipSpace } from './tokens';
import { unescapeLine } from './unescape';

// `src/kernel/line-plan.ts` writes a plan: these numbers, the opening of an escaped line, a pattern's
// program or the words that open no prose, and the slots of its templates.
const SYNTAX_AT = 0;
const SLOT_COUNT_AT = 4;
const OPENING_MASK_AT = 8;
const HAS_COLOURS_AT = 12;
const ENVELOPE_KEY_COUNT_AT = 13;
const OPENING_AT = 16;
const PROGRAM_AT: usize = 32;
const SLOTS_AT: usize = PROGRAM_AT + 8 * 1024;

const DAY = 86_400_000;

const JSON_SYNTAX = 0;
const PAIRS_SYNTAX = 1;
const PATTERN_SYNTAX = 3;
const PROSE_SYNTAX = 4;
/** A pattern sees only this much of a longer line. */
const LONGEST_HEADER: usize = 16 * 1024;

// The numbers for each line, as in `LineField`.
const SLOT_OUT = 4;
const CLOCK_OUT = 8;
const START_OUT = 12;
const END_OUT = 16;
const KIND_OUT = 20;
const SPANS_OUT: usize = 24;

/**
 * Returns the number of lines. With `stopsAtMiss`, the last is the first unindented one that fits no template.
 * An escaped or coloured line is made plain `shift` bytes further on. It stops early once it has passed `outEnd`.
 */
export function scanLines(
  origin: usize,
  start: usize,
  end: usize,
  plan: usize,
  stopsAtMiss: bool,
  shift: usize,
  keys: usize,
  keyCount: i32,
  memos: usize,
  envelopeArea: usize,
  out: usize,
  outEnd: usize,
): i32 {
  const syntax = load<i32>(plan, SYNTAX_AT);
  const slotCount = load<i32>(plan, SLOT_COUNT_AT);
  const openingMask = load<i32>(plan, OPENING_MASK_AT);
  const hasColours = load<bool>(plan, HAS_COLOURS_AT);
  const envelopeKeyCount = <i32>load<u8>(plan, ENVELOPE_KEY_COUNT_AT);
  const beyond = load<u8>(end);
  store<u8>(end, 10);
  let count = 0;
  let lastSlot = 0;
  for (let at = start, row = out; at < end && row < outEnd; row += SPANS_OUT + keyCount * 8) {
    count++;
    let text = at;
    let suffix: usize = 0;
    // Where the text is a copy: an address in the stored line from which to seek its end.
    let stored: usize = 0;
    let firstColour = usize.MAX_VALUE;
    let mayFit = true;
    if (openingMask !== 0) {
      const opens = (~i8x16.bitmask(i8x16.eq(v128.load(at), v128.load(plan, OPENING_AT))) & openingMask) === 0;
      text = at + shift;
      suffix = opens ? unescapeLine(at + popcnt(openingMask), text, false) : 0;
      stored = suffix;
      mayFit = stored !== 0;
    } else if (envelopeKeyCount !== 0) {
      text = at + shift;
      suffix = envelopeArea + WRITER;
      stored = openRecord(origin, at, text, envelopeArea, envelopeKeyCount);
      mayFit = stored !== 0;
    } else if (hasColours) {
      const control = firstControl(at);
      if (load<u8>(control) === 27) {
        firstColour = control - at;
        text = at + shift;
        stored = copyWithoutColours(at, text);
        mayFit = stored !== 0;
      }
    }
    let index = mayFit && slotCount > 0 && fitsSlot(plan + SLOTS_AT + <usize>lastSlot * SLOT_SIZE, text, suffix) ? lastSlot : -1;
    for (let other = 0; mayFit && index < 0 && other < slotCount; other++) {
      if (fitsSlot(plan + SLOTS_AT + <usize>other * SLOT_SIZE, text, suffix)) index = other;
    }
    store<i32>(row, index, SLOT_OUT);
    let lineEnd: usize = 0;
    if (index >= 0) {
      lastSlot = index;
      const slot = plan + SLOTS_AT + <usize>index * SLOT_SIZE;
      let payload = text + load<usize>(slot, PAYLOAD_AT);
      const spans = row + SPANS_OUT;
      for (let key = 0; key < keyCount; key++) store<u64>(spans + key * 8, 0);
      store<i32>(row, OBJECT, KIND_OUT);
      if (syntax === JSON_SYNTAX) {
        const objectEnd = readObject(origin, payload, keys, memos, spans);
        lineEnd = objectEnd === 0 ? 0 : skipSpace(objectEnd);
        if (lineEnd !== 0 && load<u8>(lineEnd) !== 10) lineEnd = 0;
      } else if (syntax === PATTERN_SYNTAX) {
        lineEnd = readText(origin, payload, 0, spans);
        const textEnd: usize = lineEnd === 0 ? 0 : lineEnd - <usize>(load<u8>(lineEnd - 1) === 13);
        if (lineEnd !== 0 && mayBeDetail(payload, lineEnd)) lineEnd = 0;
        // What is left of the payload is what follows the match.
        payload = lineEnd !== 0 && textEnd - payload < LONGEST_HEADER ? matchPattern(plan + PROGRAM_AT, payload, textEnd, origin, spans) : 0;
        if (payload === 0) lineEnd = 0;
      } else if (syntax === PAIRS_SYNTAX) lineEnd = readPairs(origin, payload, keys, spans);
      else {
        lineEnd = readText(origin, payload, keyCount > 0 ? keys : 0, spans);
        if (lineEnd !== 0 && (syntax === PROSE_SYNTAX ? !isProse(payload, lineEnd, plan + PROGRAM_AT) : mayHoldRecord(payload, lineEnd)))
          lineEnd = 0;
      }
      const clock = clockIn(slot, text, suffix);
      if (clock >= DAY) lineEnd = 0;
      // Envelopes are opened before colours are taken off.
      if (firstColour < load<usize>(slot, TEXT_AT)) lineEnd = 0;
      store<i32>(row, envelopeKeyCount !== 0 ? clockOfRecord(envelopeArea) : clock, CLOCK_OUT);
      store<i32>(row, payload - origin, START_OUT);
      store<i32>(row, lineEnd - origin, END_OUT);
    }
    if (lineEnd === 0) store<i32>(row, UNSURE, KIND_OUT);
    const stops = index < 0 && stopsAtMiss && mayFit && load<u8>(text) !== 32 && load<u8>(text) !== 9;
    at = stored !== 0 ? afterLine(stored, end) : lineEnd !== 0 ? min<usize>(lineEnd + 1, end) : afterLine(at, end);
    store<i32>(row, at - origin);
    if (stops) break;
  }
  store<u8>(end, beyond);
  return count;
}
