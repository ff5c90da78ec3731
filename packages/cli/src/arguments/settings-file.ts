// Reads and checks one settings file. This is a stored format: fixtures/settings must open in every later release.

import { readFileSync, statSync } from 'node:fs';
import { checkOption, messageOf, nearestName, unreadable } from '@get-logs/core/internal';
import type { core } from 'zod/mini';
import { Failure } from '../failure';
import { FLAGS, type Flag } from './flags';
import { expectedOf, type Scope, settableFlags, settingsSchema } from './settings-schema';

const LARGEST_FILE = 1024 * 1024;
const LONGEST_SHOWN = 80;

/** The settings at the top of a file, or in one of its presets. */
export interface Layer {
  file: string;
  preset?: string;
  values: Map<Flag, unknown>;
}

export interface SettingsFile {
  defaults: Layer;
  presets: Layer[];
}

type Stored = Record<string, unknown>;

export function readSettingsFile(file: string): SettingsFile {
  const result = settingsSchema().safeParse(readJson(file), { reportInput: true });
  if (!result.success) throw failureOf(result.error.issues[0], file);
  const { presets = {}, ...defaults } = result.data as { presets?: Record<string, Stored> };
  return {
    defaults: layerOf(defaults, file),
    presets: Object.entries(presets).map(([name, stored]) => layerOf(stored, file, name)),
  };
}

export function placeOf({ file, preset }: Omit<Layer, 'values'>): string {
  return preset === undefined ? file : `the preset "${preset}" of ${file}`;
}

export function didYouMean(nearest: string | undefined): string {
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}

function readJson(file: string): unknown {
  let text: string;
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw new Error('it is not a regular file');
    if (stats.size > LARGEST_FILE) throw new Error('settings may take up to 1 MiB');
    // The decoder drops the byte order mark that some editors write.
    text = new TextDecoder().decode(readFileSync(file));
  } catch (error) {
    throw new Failure(`${unreadable(file, error).message} --no-config reads no settings.`);
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Failure(`${file} is not valid JSON: ${messageOf(error).replace(/\s+/g, ' ')}.`);
  }
}

function layerOf(stored: Stored, file: string, preset?: string): Layer {
  const values = new Map<Flag, unknown>();
  for (const flag of FLAGS.filter(({ name }) => Object.hasOwn(stored, name))) {
    const value = flag.type === 'list' ? [stored[flag.name]].flat() : stored[flag.name];
    try {
      if (flag.option && !isEmptyList(value)) checkOption(flag.option, value, flag.name);
    } catch (error) {
      throw new Failure(`In ${placeOf({ file, preset })}: ${messageOf(error).replace(/^`(.*?)`/, '"$1"')}`);
    }
    values.set(flag, value);
  }
  return { file, preset, values };
}

/** An empty list takes back what a weaker layer has set. */
export function isEmptyList(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}

function failureOf(issue: core.$ZodIssue, file: string): Failure {
  const path = issue.path.map(String);
  const preset = path[0] === 'presets' ? path[1] : undefined;
  const [key] = preset === undefined ? path : path.slice(2);
  const problem =
    issue.code === 'unrecognized_keys'
      ? describeWrongKey(issue.keys[0], preset === undefined ? 'file' : 'preset')
      : describeWrongValue(key, issue.input);
  return new Failure(`In ${placeOf({ file, preset })}: ${problem}`);
}

function describeWrongKey(key: string, scope: Scope): string {
  const flag = FLAGS.find(({ name }) => name === key);
  if (flag?.settable)
    return `"${key}" is allowed only in a preset, so that nothing is hidden unasked. Move it into "presets": { "NAME": { … } }, and give --preset NAME.`;
  if (flag) return `"${key}" cannot be set in a file; give --${key} on the command line.`;
  const settable = settableFlags('preset');
  const keys = [...settable.map(({ name }) => name), ...(scope === 'file' ? ['presets', '$schema'] : [])];
  const meant = settable.find(({ name, letter, option }) => [letter, option, `no-${name}`].includes(key));
  const hint = didYouMean(meant?.name ?? nearestName(key, keys)) || ' Keys are long flags, such as "dir".';
  return `There is no setting "${key}".${hint}`;
}

function describeWrongValue(key: string | undefined, value: unknown): string {
  const got = `got ${JSON.stringify(value)?.slice(0, LONGEST_SHOWN)}.`;
  if (key === undefined) return `Settings must be an object; ${got}`;
  const flag = FLAGS.find(({ name }) => name === key);
  if (!flag) return `"${key}" must be ${key === 'presets' ? 'an object' : 'a string'}; ${got}`;
  return `"${key}" must be ${expectedOf(flag)}; ${got}${didYouMean(nearestName(String(value), flag.choices ?? []))}`;
}
