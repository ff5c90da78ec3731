// Compiles regular expressions for `kernel/pattern.ts`, which describes the layout of a program.

import { type CharacterSet, type PatternNode, PRINTABLE, parsePattern } from './pattern-syntax';

export const LARGEST_PROGRAM = 8 * 1024;

const HEADER_SIZE = 8;
const INSTRUCTION_SIZE = 28;
const LONGEST_TEXT = 8;
const SET_SIZE = 16;
const STACK_SIZE = 128 * 12;
/** The bit of each high nibble in a set, and the mask of a low nibble. */
const VECTORS = [1, 2, 4, 8, 16, 32, 64, 128, ...Array(8).fill(0), ...Array(16).fill(15)];
/** Counted groups are written out, and this bounds the work. */
const MOST_STEPS = 2000;

const Op = { text: 0, run: 1, yieldingRun: 2, split: 3, save: 4, start: 5, end: 6, match: 7 } as const;

type Step =
  | { op: 'text'; character: string; set: CharacterSet; next: Step }
  | { op: 'run'; set: CharacterSet; least: number; most: number; next: Step }
  | { op: 'split'; next: Step; other: Step }
  | { op: 'save'; slot: number; next: Step }
  | { op: 'start' | 'end'; next: Step }
  | { op: 'match' };

/**
 * A program that matches `pattern` at the start of a line and finds the named `groups`, or undefined if the pattern is
 * too large or has syntax that the kernel lacks. The program holds its own stack, so the matcher writes to it.
 * Without `needsEnd`, it stops as soon as the match and the groups are certain.
 */
export function compilePattern(pattern: RegExp, groups: string[], needsEnd = true): Uint8Array | undefined {
  const tree = parsePattern(pattern);
  if (!tree || !hasPlainRepeats(tree, groups) || sizeOf(tree) > MOST_STEPS) return undefined;
  return assemble(link(needsEnd ? tree : withoutTail(tree, groups), { op: 'match' }, groups), groups.length);
}

/** Leaves out the optional parts at the end that hold none of the groups. */
function withoutTail(tree: PatternNode, groups: string[]): PatternNode {
  if (tree.kind !== 'group') return tree;
  const matters = (node: PatternNode): boolean => node.kind !== 'repeat' || node.least > 0 || holdsAny(node, groups);
  return { ...tree, choices: tree.choices.map((choice) => choice.slice(0, choice.findLastIndex(matters) + 1)) };
}

function holdsAny(node: PatternNode, groups: string[]): boolean {
  if (node.kind === 'repeat') return holdsAny(node.body, groups);
  if (node.kind !== 'group') return false;
  return groups.some((name) => name === node.name) || node.choices.flat().some((child) => holdsAny(child, groups));
}

/** RegExp has rules of its own for a round that matches nothing, and forgets the groups of earlier rounds. */
function hasPlainRepeats(node: PatternNode, groups: string[]): boolean {
  if (node.kind === 'group') return node.choices.flat().every((child) => hasPlainRepeats(child, groups));
  if (node.kind !== 'repeat') return true;
  return !canBeEmpty(node.body) && !(node.most > 1 && holdsAny(node, groups)) && hasPlainRepeats(node.body, groups);
}

function canBeEmpty(node: PatternNode): boolean {
  if (node.kind === 'repeat') return node.least === 0 || canBeEmpty(node.body);
  return node.kind === 'group' ? node.choices.some((choice) => choice.every(canBeEmpty)) : node.kind !== 'character';
}

function sizeOf(node: PatternNode): number {
  if (node.kind === 'group') return node.choices.flat().reduce((sum, child) => sum + sizeOf(child), 1);
  if (node.kind !== 'repeat' || node.body.kind === 'character') return 1;
  return sizeOf(node.body) * (node.most === Infinity ? node.least + 1 : node.most);
}

/** The first of the steps that match `node` and go on to `next`. */
function link(node: PatternNode, next: Step, groups: string[]): Step {
  if (node.kind === 'character') {
    const { text, set } = node;
    return text ? { op: 'text', character: text, set, next } : { op: 'run', set, least: 1, most: 1, next };
  }
  if (node.kind === 'group') {
    const index = node.name === undefined ? -1 : groups.indexOf(node.name);
    const last: Step = index < 0 ? next : { op: 'save', slot: index * 2 + 1, next };
    const first = node.choices
      .map((choice) => choice.reduceRight((after: Step, child) => link(child, after, groups), last))
      .reduceRight((other, preferred) => ({ op: 'split', next: preferred, other }));
    return index < 0 ? first : { op: 'save', slot: index * 2, next: first };
  }
  if (node.kind !== 'repeat') return { op: node.kind, next };

  const { body, least, most } = node;
  if (body.kind === 'character') return { op: 'run', set: body.set, least, most, next };
  let first = next;
  if (most === Infinity) {
    first = { op: 'split', next, other: next };
    first.next = link(body, first, groups);
  } else {
    for (let round = least; round < most; round++)
      first = { op: 'split', next: link(body, first, groups), other: next };
  }
  for (let round = 0; round < least; round++) first = link(body, first, groups);
  return first;
}

/** The printable characters at which `step` can succeed. */
function startsOf(step: Step, known: Map<Step, CharacterSet>): CharacterSet {
  if (step.op === 'match') return PRINTABLE;
  if (step.op === 'end') return 0n;
  if (step.op === 'text' || (step.op === 'run' && step.least > 0)) return step.set;
  let starts = known.get(step);
  if (starts === undefined) {
    starts = startsOf(step.next, known);
    if (step.op === 'run') starts |= step.set;
    if (step.op === 'split') starts |= startsOf(step.other, known);
    known.set(step, starts);
  }
  return starts;
}

function assemble(first: Step, groupCount: number): Uint8Array | undefined {
  const program = Buffer.alloc(LARGEST_PROGRAM);
  const offsets = new Map<Step | CharacterSet, number>();
  const starts = new Map<Step, CharacterSet>();
  let size = HEADER_SIZE;

  function offsetOf(item: Step | CharacterSet): number {
    const offset = offsets.get(item) ?? size;
    if (offset === size) size += typeof item === 'bigint' ? SET_SIZE : INSTRUCTION_SIZE;
    offsets.set(item, offset);
    return offset;
  }

  function ruledOut(step: Step): number {
    return offsetOf(PRINTABLE & ~startsOf(step, starts));
  }

  /** The operation, and then the numbers that follow the link to the next instruction. */
  function encode(step: Step): number[] {
    if (step.op === 'split') return [Op.split, ruledOut(step.next), ruledOut(step.other), offsetOf(step.other)];
    if (step.op === 'save') return [Op.save, 0, 0, step.slot * 4];
    if (step.op !== 'run') return [Op[step.op]];
    const { set, least, most, next } = step;
    const bounds = [least, Math.min(most, 0xffff)];
    // To give bytes back is of use only if what follows can start with one of them.
    return least < most && (set & startsOf(next, starts)) !== 0n
      ? [Op.yieldingRun, offsetOf(set), ruledOut(next), ...bounds]
      : [Op.run, offsetOf(set), 0, ...bounds];
  }

  function writeInstruction(from: Step, offset: number): void {
    let step = from;
    let text = '';
    for (; step.op === 'text' && text.length < LONGEST_TEXT; step = step.next) text += step.character;
    const [op, ...operands] = encode(step);
    const next = step.op === 'match' ? 0 : offsetOf(step.op === 'text' ? step : step.next);
    program.set([op, text.length], offset);
    for (const [index, value] of [next, ...operands].entries()) program.writeUInt16LE(value, offset + 2 + index * 2);
    program.write(text, offset + 12, 'latin1');
    program.fill(0xff, offset + 20, offset + 20 + text.length);
  }

  function writeSet(set: CharacterSet, offset: number): void {
    const bits = set.toString(2);
    for (let code = 32; code < bits.length; code++)
      if (bits[bits.length - 1 - code] === '1') program[offset + (code & 15)] |= 1 << (code >> 4);
  }

  offsetOf(first.op === 'start' ? first.next : first);
  // Writing an instruction adds what it links to.
  for (const [item, offset] of offsets) {
    if (size + STACK_SIZE + VECTORS.length > LARGEST_PROGRAM) return undefined;
    if (typeof item === 'bigint') writeSet(item, offset);
    else writeInstruction(item, offset);
  }
  const stackEnd = size + STACK_SIZE;
  for (const [index, value] of [groupCount, size, stackEnd].entries()) program.writeUInt16LE(value, index * 2);
  program.set(VECTORS, stackEnd);
  return program.subarray(0, stackEnd + VECTORS.length);
}
