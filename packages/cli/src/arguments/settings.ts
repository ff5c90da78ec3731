// Puts the settings files under a command line.

import { nearestName } from '@get-logs/core/internal';
import { Failure } from '../failure';
import { FLAGS, type Flag, withFlagNames } from './flags';
import { Arguments } from './parse';
import { didYouMean, isEmptyList, type Layer, placeOf, readSettingsFile } from './settings-file';
import { findSettingsFiles, nearestDirectory, resolveFrom } from './settings-paths';

const PATTERN_FLAGS = ['grep', 'regexp'];
const PATTERN_MODIFIERS = ['fixed-strings', 'ignore-case', 'invert-match'];
/** Pairs that do not go together, beside those of `excludes`. */
const RIVALS = [
  ['cursor-file', 'reverse'],
  ['duration', 'since'],
  ['duration', 'until'],
  ['grep', 'regexp'],
];

/**
 * The result says everything itself: it has `--no-config` in the place of `--preset`. So a command line that is made of
 * it, as the browser's is, means the same wherever it is run.
 */
export function withSettings(args: Arguments): Arguments {
  const readsFiles = (args.values.get(flagNamed('config')) as boolean | undefined) ?? !process.env.GET_LOGS_NO_CONFIG;
  if (!readsFiles && args.list('preset').length > 0)
    throw new Failure('--preset needs a settings file, but --no-config or GET_LOGS_NO_CONFIG says to read none.');
  const files = readsFiles ? findSettingsFiles() : [];
  const layers = layersOf(files, args.list('preset'));
  if (layers.length === 0) return args;

  const values = new Map(args.values);
  const origins = new Map<Flag, string>();
  const byOperands = flagsGivenAsOperands(args);
  for (const layer of layers.toReversed()) {
    const stronger = new Map([...values, ...byOperands]);
    for (const [flag, value] of layer.values) {
      if (!flag.commands.includes(args.command) || isOverridden(flag, layer, stronger)) continue;
      values.set(flag, flag.name === 'dir' ? directoryOf(value as string, layer) : value);
      origins.set(flag, placeOf(layer));
    }
  }
  for (const flag of origins.keys()) if (isDefault(flag, values.get(flag))) values.delete(flag);
  values.delete(flagNamed('preset'));
  values.set(flagNamed('config'), false);
  return new Arguments(args.command, args.operands, values, { files, origins });
}

/** Some values prove wrong only when they are used. This says where those that a message speaks of were set. */
export function withOrigins(message: string, { values, settings }: Arguments): string {
  const words = withFlagNames(message).split(/[^\w-]+/);
  const isQuoted = (value: unknown): boolean =>
    typeof value === 'string' && (message.includes(JSON.stringify(value)) || message.includes(` ${value}\n`));
  const notes = [...settings.origins]
    .filter(([flag]) => words.includes(`--${flag.name}`) || [values.get(flag)].flat().some(isQuoted))
    .map(([{ name }, place]) => `"${name}" is set in ${place}.`);
  return [message, ...notes].join('\n');
}

/** The weakest first. Of two presets with one name, the project's is taken. */
function layersOf(paths: string[], presetNames: string[]): Layer[] {
  const files = paths.map(readSettingsFile);
  const presets = files.flatMap((file) => file.presets);
  const chosen = presetNames.map((name) => {
    const layer = presets.findLast(({ preset }) => preset === name);
    if (!layer) throw unknownPreset(name, presets, paths);
    return layer;
  });
  return [...files.map(({ defaults }) => defaults), ...chosen];
}

function unknownPreset(name: string, presets: Layer[], paths: string[]): Failure {
  if (paths.length === 0)
    return new Failure(`There is no preset "${name}": no .get-logs.json is in this directory or above it.`);
  const names = [...new Set(presets.map(({ preset }) => preset as string))];
  const known = names.length > 0 ? ` The presets are ${names.join(', ')}.` : '';
  return new Failure(
    `There is no preset "${name}" in ${paths.join(' or ')}.${didYouMean(nearestName(name, names))}${known}`,
  );
}

/** The first operand of `grep` is as good as `--grep`, and a path as `--dir`. */
function flagsGivenAsOperands(args: Arguments): [Flag, unknown][] {
  const startsWithPattern = args.command === 'grep' && PATTERN_FLAGS.every((name) => args.list(name).length === 0);
  const names = args.operands.map((_, index) => (startsWithPattern && index === 0 ? 'grep' : 'dir'));
  return names.map((name) => [flagNamed(name), true]);
}

function isOverridden(flag: Flag, layer: Layer, stronger: Map<Flag, unknown>): boolean {
  if (stronger.has(flag)) return true;
  // The environment comes between the files and what the command line asks for, which includes presets.
  if (flag.name === 'dir') return layer.preset === undefined && Boolean(process.env.GET_LOGS_DIR);
  // A preset's -v is meant for its own pattern, and goes with it.
  if (PATTERN_MODIFIERS.includes(flag.name) && layer.values.has(flagNamed('grep')))
    return PATTERN_FLAGS.some((name) => stronger.has(flagNamed(name)));
  return [...stronger].some(([other, value]) => value !== false && areRivals(flag, other));
}

function areRivals(a: Flag, b: Flag): boolean {
  if (a.excludes?.includes(b.name) || b.excludes?.includes(a.name)) return true;
  return RIVALS.some((pair) => pair.includes(a.name) && pair.includes(b.name));
}

function isDefault({ type, isOnByDefault = false }: Flag, value: unknown): boolean {
  return type === 'switch' ? value === isOnByDefault : isEmptyList(value);
}

function directoryOf(written: string, layer: Layer): string {
  const path = resolveFrom(layer.file, written);
  const nearest = nearestDirectory(path);
  if (nearest === path) return path;
  throw new Failure(
    `In ${placeOf(layer)}: "dir" must be a directory that exists; got "${written}", which is ${path}.${didYouMean(nearest)}`,
  );
}

function flagNamed(name: string): Flag {
  return FLAGS.find((flag) => flag.name === name) as Flag;
}
