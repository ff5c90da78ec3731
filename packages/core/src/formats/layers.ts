// A file's format is a tree: envelopes, from the outermost in, and at each leaf the format of one program.

import { withoutByteOrderMark } from './clean';
import type { Envelope } from './envelopes/envelope';
import { learnedPrefix, type PrefixShape } from './envelopes/learned-prefix';
import { ENVELOPES } from './envelopes/table';
import type { FileContext } from './file-context';
import { ProgramFormat, type ProgramSpec } from './program-format';
import type { ProgramLine, Wrapping } from './program-line';

export type LayerSpec = EnvelopeSpec | ProgramSpec;

export interface EnvelopeSpec {
  envelope: string;
  /** Set for a prefix that was learned from the sample, and is in no table. */
  shape?: PrefixShape;
  /** What is inside it, for each program that the sample showed. */
  programs: [program: string, inside: LayerSpec][];
  /** The same for any other program. */
  others: LayerSpec;
  /** For lines that lack it. By default they are like the other programs'. */
  lacking?: LayerSpec;
}

export type Layer = EnvelopeLayer | ProgramFormat;

export class EnvelopeLayer implements Wrapping {
  readonly envelope: Envelope;
  readonly #context: FileContext;
  readonly #programs = new Map<string | undefined, Layer>();
  readonly #lacking: Layer;

  constructor(spec: EnvelopeSpec, context: FileContext) {
    this.envelope = spec.shape
      ? learnedPrefix(spec.shape)
      : (ENVELOPES.find(({ name }) => name === spec.envelope) as Envelope);
    this.#context = context;
    this.#programs.set(undefined, createLayer(spec.others, context));
    for (const [program, inside] of spec.programs) this.#programs.set(program, createLayer(inside, context));
    this.#lacking = spec.lacking ? createLayer(spec.lacking, context) : this.inside(undefined);
  }

  inside(program: string | undefined): Layer {
    return this.#programs.get(program) ?? (this.#programs.get(undefined) as Layer);
  }

  open(line: ProgramLine): boolean {
    const opened = this.envelope.open(withoutByteOrderMark(line.text), this.#context.envelopeTimes);
    if (opened?.isLeftOut) this.#context.warnOfLeftOutMessage();
    if (opened) line.enter(opened);
    else line.lacksMark ||= (this.envelope.marksFirstLine ?? this.envelope.mayStartEntry) === true;
    line.layer = opened ? this.inside(opened.program) : this.#lacking;
    return opened !== undefined;
  }
}

export function createLayer(spec: LayerSpec, context: FileContext): Layer {
  return 'envelope' in spec ? new EnvelopeLayer(spec, context) : new ProgramFormat(spec, context);
}

/** The envelopes around each program that the sample showed, and its format. */
export function programsOf(spec: LayerSpec, envelopes: string[] = []): { envelopes: string[]; program: ProgramSpec }[] {
  if (!('envelope' in spec)) return [{ envelopes, program: spec }];
  const insides = spec.programs.length > 0 ? spec.programs.map(([, inside]) => inside) : [spec.others];
  return insides.flatMap((inside) => programsOf(inside, [...envelopes, spec.envelope]));
}

/** Where a block has none of these, its lines' texts are as stored, or escaped as JSON. */
export function escapeMarksOf(spec: LayerSpec): string[] {
  const names = new Set(programsOf(spec).flatMap(({ envelopes }) => envelopes));
  return [...new Set(ENVELOPES.flatMap(({ name, escapeMark }) => (names.has(name) && escapeMark) || []))];
}
