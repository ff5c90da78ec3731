// Every way of reading, behind one face: each `run` returns the text of what it delivered.
import { GetLogs } from '../../packages/core/src/api/get-logs';
import { Follower } from '../../packages/core/src/follow/follower';
import { resolveSettings } from '../../packages/core/src/options/settings';
import { LogQuery } from '../../packages/core/src/query/log-query';
import { collect } from '../support/files';

export interface Reader {
  /** Stops early after `most` entries. */
  run(most?: number): Promise<string[]>;
  isUnsettled?(): boolean;
  close?(): void;
}

export interface Way {
  /** The lines that it must give: all, those there at its first run, or those written after that run. */
  owes: 'all' | 'earlier' | 'later';
  /** The changes under which it promises nothing. */
  without: string[];
  isBackward?: boolean;
  /** It makes one run, with no cursor. */
  isSingle?: boolean;
  /** It takes one series, and no filter. */
  isPaged?: boolean;
  open(dir: string, options: object, query: { recursive: boolean; level?: string }): Reader;
}

const rawsOf = async (batches) => (await collect(batches)).flatMap(({ records }) => records.map(({ raw }) => raw));
const queryOf = (dir, options, request, widensFiles) =>
  new LogQuery({ paths: [dir], merges: true, widensFiles }, resolveSettings(options), request);

function byEntries(query, startsAtTail = false): Way['open'] {
  return (logsDir, options, filter) => {
    const getLogs = new GetLogs({ logsDir, ...options });
    let after: string | undefined;
    return {
      async run(most) {
        if (startsAtTail && !after) {
          const entries = await getLogs.tail(most, filter);
          after = entries.at(-1)?.cursor;
          return entries.map(({ raw }) => raw);
        }
        const raws = [];
        for await (const entry of getLogs.entries({ ...filter, ...query, after })) {
          after = entry.cursor;
          if (raws.push(entry.raw) === most) break;
        }
        return raws;
      },
    };
  };
}

const ALL_FILES = { since: '2026-01-01', sort: 'ASC' } as const;

const byPages: Way['open'] = (logsDir, options, { recursive }) => {
  const nameFormat = recursive ? '**/*.log' : '*.log';
  let after: string | undefined;
  return {
    async run(most) {
      const lines = [];
      const getLogs = new GetLogs({ logsDir, ...options });
      for (const page of await getLogs.get({ ...ALL_FILES, nameFormat, lines: 2, parser: String, after })) {
        after = page.cursor;
        if (lines.push(...page.lines) >= most) break;
      }
      return lines;
    },
  };
};

const byCursorFile: Way['open'] = (dir, options, filter) => {
  let after: string | undefined;
  return {
    async run(most) {
      const query = queryOf(dir, options, { ...filter, after, most, holdsLastLine: true }, true);
      const raws = await rawsOf(query.entries());
      after = query.cursor() ?? after;
      return raws;
    },
  };
};

/** With `restarts`, an early stop ends the follower, and another goes on from its cursor. */
function byFollowing(restarts: boolean): Way['open'] {
  return (dir, options, filter) => {
    const start = (after?: string) => new Follower(queryOf(dir, options, { ...filter, after }, false));
    let follower = start();
    return {
      async run(most) {
        const raws = await rawsOf(most % 2 === 1 ? follower.poll() : follower.poll([], true));
        if (restarts && most !== undefined) {
          const after = follower.cursor();
          follower.close();
          follower = start(after);
        }
        return raws;
      },
      isUnsettled: () => follower.isUnsettled,
      close: () => follower.close(),
    };
  };
}

// Only a cursor file and following hold back half a line. What reads the past once cannot come back to a file.
const ONCE = ['delete', 'deny'];
// biome-ignore format: a table, one way to a row
export const WAYS: Record<string, Way> = {
  'a plain read': { owes: 'earlier', without: ONCE, isSingle: true, open: byEntries({}) },
  'a plain read backward': { owes: 'earlier', without: ONCE, isSingle: true, isBackward: true, open: byEntries({ reverse: true }) },
  'entries by cursor': { owes: 'all', without: ['half line'], open: byEntries({}) },
  'entries backward by cursor': { owes: 'earlier', without: [...ONCE, 'half line'], isBackward: true, open: byEntries({ reverse: true }) },
  'entries after a tail': { owes: 'later', without: ['deny', 'half line'], open: byEntries({}, true) },
  'pages by cursor': { owes: 'all', without: ['deny', 'half line'], isPaged: true, open: byPages },
  'a cursor file': { owes: 'all', without: [], open: byCursorFile },
  following: { owes: 'all', without: [], open: byFollowing(false) },
  'following with restarts': { owes: 'all', without: [], open: byFollowing(true) },
};
