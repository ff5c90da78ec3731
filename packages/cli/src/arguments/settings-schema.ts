// What a settings file may hold, from the table of flags. The build makes the JSON Schema for editors of it.

import * as z from 'zod/mini';
import { FLAGS, type Flag } from './flags';

export type Scope = 'file' | 'preset';

const text = (): z.ZodMiniType => z.string().check(z.minLength(1));

const VALUES: Record<Flag['type'], { schema: () => z.ZodMiniType; expected: string }> = {
  switch: { schema: z.boolean, expected: 'true or false' },
  text: { schema: text, expected: 'a string that is not empty' },
  number: { schema: () => z.int().check(z.gte(0)), expected: 'a whole number' },
  list: { schema: () => z.union([text(), z.array(text())]), expected: 'a string that is not empty, or a list of them' },
};

export function settableFlags(scope: Scope): Flag[] {
  return FLAGS.filter(({ settable }) => settable === 'anywhere' || (settable === 'in presets' && scope === 'preset'));
}

export function expectedOf({ type, choices }: Flag): string {
  return choices ? `one of ${choices.join(', ')}` : VALUES[type].expected;
}

export function settingsSchema(): z.ZodMiniType {
  return z.strictObject({
    $schema: optional(z.string(), 'Where editors find this schema'),
    ...shapeOf('file'),
    presets: optional(z.record(z.string(), z.strictObject(shapeOf('preset'))), 'Settings that --preset NAME applies'),
  });
}

function shapeOf(scope: Scope): Record<string, z.ZodMiniType> {
  return Object.fromEntries(
    settableFlags(scope).map(({ name, type, choices, describe }) => [
      name,
      optional(choices ? z.enum(choices) : VALUES[type].schema(), describe),
    ]),
  );
}

function optional(schema: z.ZodMiniType, description: string): z.ZodMiniType {
  return z.optional(schema).register(z.globalRegistry, { description });
}
