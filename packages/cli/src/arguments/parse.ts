// Only yargs's parser is loaded here. The rest of yargs takes longer to load than `tail` takes to run.

import { checkOption } from '@get-logs/core/internal';
import parser from 'yargs-parser';
import { Failure } from '../failure';
import { COMMAND_HELP, isCommand } from './commands';
import { type CommandName, FLAGS, type Flag, flagsOf } from './flags';

const COLOUR_FLAG = /^--(?:no-)?colou?r$/;
const COLOUR_CHOICE = /^(?:auto|always|never)$/;

/** The settings files in force, the weakest first, and the place in them of each flag that they gave. */
interface SettingsInForce {
  files: string[];
  origins: Map<Flag, string>;
}

/** The checked value of each flag that was given. */
export class Arguments {
  constructor(
    readonly command: CommandName,
    readonly operands: string[],
    readonly values: Map<Flag, unknown>,
    readonly settings: SettingsInForce = { files: [], origins: new Map() },
  ) {}

  isOn(name: string): boolean {
    return (this.#get(name) as boolean | undefined) ?? FLAGS.some((flag) => flag.name === name && flag.isOnByDefault);
  }

  text(name: string): string | undefined {
    return this.#get(name) as string | undefined;
  }

  number(name: string): number | undefined {
    return this.#get(name) as number | undefined;
  }

  list(name: string): string[] {
    return (this.#get(name) as string[] | undefined) ?? [];
  }

  #get(name: string): unknown {
    return [...this.values].find(([flag]) => flag.name === name)?.[1];
  }
}

export type Parsed = Arguments | { asks: 'help' | 'version'; command: CommandName | undefined };

export function parseArguments(words: string[]): Parsed {
  const commandAt = findCommand(words);
  const word = words[commandAt];
  const command = isCommand(word) ? word : undefined;
  const flags = command ? flagsOf(command) : FLAGS;
  const { argv, error } = parser.detailed(spellOut(words.toSpliced(commandAt, command ? 1 : 0), flags), {
    boolean: flags.filter(({ type }) => type === 'switch').map(({ name }) => name),
    narg: {
      help: 0,
      version: 0,
      ...Object.fromEntries(flags.map(({ name, type }) => [name, Number(type !== 'switch')])),
    },
    configuration: {
      'camel-case-expansion': false,
      'dot-notation': false,
      'nargs-eats-options': true,
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'short-option-groups': false,
    },
  });
  const { _: operands, help, version, ...given } = argv;
  if (word === 'help')
    return {
      asks: 'help',
      command: isCommand(words[commandAt + 1]) ? (words[commandAt + 1] as CommandName) : undefined,
    };
  if (help || version) return { asks: help ? 'help' : 'version', command };
  if (!command) {
    const problem = word === undefined ? 'No command was given.' : `There is no command "${word}".`;
    throw new Failure(`${problem} The commands are ${Object.keys(COMMAND_HELP).join(', ')}; see get-logs --help.`);
  }
  if (error)
    throw new Failure(
      error.message
        .replace(/^Not enough arguments following: (.*)/, '--$1 needs a value.')
        .replace(/^Argument unexpected for: (.*)/, '--$1 takes no value.'),
    );

  const values = new Map<Flag, unknown>();
  for (const [name, value] of Object.entries(given)) {
    const flag = flags.find((candidate) => candidate.name === name);
    if (!flag) throw unknownFlag(`--${name}`, command);
    values.set(flag, convert(flag, [value].flat()));
  }
  checkCombination([...values].flatMap(([flag, value]) => (value === false ? [] : flag)));
  return new Arguments(command, operands.map(String), values);
}

function checkCombination(given: Flag[]): void {
  for (const { name, needs, excludes } of given) {
    if (needs && !given.some((other) => other.name === needs)) throw new Failure(`--${name} needs --${needs}.`);
    const excluded = given.find((other) => excludes?.includes(other.name));
    if (excluded) throw new Failure(`--${name} cannot be used with ${nameOf(excluded)}.`);
  }
}

function nameOf({ name, letter }: Flag): string {
  return `--${name}${letter ? ` (-${letter})` : ''}`;
}

/** The index of the first word that is neither a flag nor a flag's value. */
function findCommand(words: string[]): number {
  let at = 0;
  while (words[at]?.startsWith('-')) at += takesAsValue(words[at], words[at + 1] ?? '') ? 2 : 1;
  return Math.min(at, words.length);
}

/** Before the command is known, `-n` may be a switch or not. In `-il`, only the last letter can take the next word. */
function takesAsValue(word: string, next: string): boolean {
  if (COLOUR_FLAG.test(word)) return COLOUR_CHOICE.test(next);
  const needsValue = ({ type }: Flag): boolean => type !== 'switch';
  if (word.startsWith('--')) return FLAGS.some((flag) => word === `--${flag.name}` && needsValue(flag));
  const meanings = [...word.slice(1)].map((letter) => FLAGS.filter((flag) => flag.letter === letter));
  const last = meanings.pop() ?? [];
  if (meanings.some((flags) => flags.every(needsValue))) return false;
  return last.some(needsValue) && (last.every(needsValue) || /^\d+$/.test(next));
}

/** Rewrites what grep and tail accept but the parser does not, such as `-ilerror`, `-20` and a bare `--color`. */
function spellOut(words: string[], flags: Flag[]): string[] {
  const spelled: string[] = [];
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === '--') return [...spelled, word, ...rest];
    if (COLOUR_FLAG.test(word)) {
      const hasValue = COLOUR_CHOICE.test(rest[0] ?? '');
      spelled.push('--color', word.startsWith('--no') ? 'never' : hasValue ? (rest.shift() as string) : 'always');
    } else if (/^-\d+$/.test(word) && flags.some(({ name }) => name === 'lines')) {
      spelled.push('--lines', word.slice(1));
    } else if (/^-[^-]/.test(word)) {
      const flag = flags.find(({ letter }) => letter === word[1]);
      const name = flag?.name ?? { h: 'help', V: 'version' }[word[1]];
      if (!name) throw unknownFlag(word.slice(0, 2));
      const attached = word.slice(2);
      if (attached !== '') rest.unshift(flag && flag.type !== 'switch' ? attached.replace(/^=/, '') : `-${attached}`);
      rest.unshift(`--${name}`);
    } else {
      spelled.push(word);
      if (rest.length > 0 && flags.some(({ name, type }) => type !== 'switch' && word === `--${name}`))
        spelled.push(rest.shift() as string);
    }
  }
  return spelled;
}

function convert(flag: Flag, given: unknown[]): unknown {
  const last = given[given.length - 1];
  if (flag.type === 'switch') return last !== false;
  const shown = nameOf(flag);
  if (given.some((value) => typeof value !== 'string')) throw new Failure(`${shown} needs a value.`);
  if (flag.type === 'number' && !/^\d{1,15}$/.test(last as string))
    throw new Failure(`${shown} must be a whole number; got "${last}".`);
  if (flag.choices && !flag.choices.includes(last as string))
    throw new Failure(`${shown} must be one of ${flag.choices.join(', ')}; got "${last}".`);
  const value = flag.type === 'list' ? given : flag.type === 'number' ? Number(last) : last;
  if (flag.option) checkOption(flag.option, value);
  return value;
}

function unknownFlag(flag: string, command?: CommandName): Failure {
  const elsewhere = FLAGS.find(({ name, letter }) => flag === `--${name}` || flag === `-${letter}`);
  const problem = elsewhere
    ? `${flag} is only for ${elsewhere.commands.join(', ').replace(/, (?=\w+$)/, ' and ')}.`
    : `There is no option ${flag}.`;
  return new Failure(`${problem} See get-logs ${command ? `${command} ` : ''}--help.`);
}
