import type { CommandName } from './flags';

interface CommandHelp {
  operands: string;
  describe: string;
  examples: [arguments: string, describe: string][];
}

export const COMMAND_HELP: Record<CommandName, CommandHelp> = {
  browse: {
    operands: '[path..]',
    describe: 'Scroll, search and filter everything, in the terminal',
    examples: [['browse /var/log/app -l warn', 'open at the newest warning']],
  },
  serve: {
    operands: '[path..]',
    describe: 'The same in a web page',
    examples: [['serve /var/log/app --open', 'open the logs in a web browser']],
  },
  list: {
    operands: '[path..]',
    describe: 'The selected files, the newest first',
    examples: [['list --since 7d', "the last week's files"]],
  },
  cat: {
    operands: '[path..]',
    describe: 'Entries, the oldest first',
    examples: [
      ["cat --since 2h -l error -w 'status>=500'", 'recent server errors'],
      ['cat -o json --cursor-file export.cursor', 'what is new since the last run'],
      ["cat --cursor-file load.cursor --pipe-to './load.sh'", 'hand it to a command, losing nothing'],
    ],
  },
  grep: {
    operands: '<pattern> [path..]',
    describe: 'Entries that match a regular expression',
    examples: [["grep -i 'timed? ?out' -C 2", 'matches with their neighbours']],
  },
  tail: {
    operands: '[path..]',
    describe: 'The last entries; -f follows',
    examples: [
      ["tail --name 'error-<date>.log'", 'the last errors'],
      ['tail -f -l warn', 'follow warnings and worse'],
    ],
  },
  errors: {
    operands: '[path..]',
    describe: 'What went wrong: errors by cause, the commonest first',
    examples: [['errors --new-since 14:30', 'what a deploy broke']],
  },
  stats: {
    operands: '[path..]',
    describe: 'Counts by level, and a histogram over time',
    examples: [['stats --by service --field durationMs', 'latency for each service']],
  },
  patterns: {
    operands: '[path..]',
    describe: 'The kinds of message, the commonest first',
    examples: [
      ['patterns --new-since 14:30', 'what began after a deploy'],
      ['patterns -l error --top 10', 'the commonest errors'],
    ],
  },
  inspect: {
    operands: '[path..]',
    describe: 'How each series is read, and which files are left out',
    examples: [['inspect', 'formats, fields and files left out']],
  },
};

export function isCommand(word: string | undefined): word is CommandName {
  return word !== undefined && Object.hasOwn(COMMAND_HELP, word);
}
