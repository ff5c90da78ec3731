// What a name alone says about whether a file is a log.
import type { Name } from './names';

const NOT_A_LOG = new RegExp(
  [
    '(?:^|/)(?:[bw]tmp|utmp|lastlog|faillog|tallylog)(?:$|[-.])',
    '(?:^|/)(?:readme|licen[cs]e|changelog|makefile|dockerfile)(?:$|\\.(?:txt|md)$)',
    '~$',
    '\\.(?:pid|lock|lck|sock|swp|tmp|part|pos|offset|idx|cursor|state|status|db|sqlite3?|journal|bin|dat|dmp|core|evtx)$',
    '\\.(?:[cm]?[jt]sx?|py|rb|go|rs|java|sh|ps1|c|h|css|html?|md|map|ya?ml|toml|ini|conf|cfg|env|pem|key|crt)$',
    '\\.(?:tar|tgz|jar|png|jpe?g|gif|svg|ico|pdf|so|dll|exe|node|wasm|md5|sha256)$',
  ].join('|'),
  'i',
);
const LOG_LIKE = /(?:\.(?:out|err|ndjson|jsonl)|(?:^|[/._-])(?:sys)?log|(?:^|\/)(?:messages|stdout|stderr|dmesg))$/i;

export function isSideName({ text, live }: Name): boolean {
  return text[0] === '.' || text.includes('/.') || NOT_A_LOG.test(live);
}

/** Any other file counts as a log only if its lines have times. */
export function isLogName(name: Name): boolean {
  if (/\.(?:csv|sql|xml)$/i.test(name.live)) return false;
  return (
    name.readings.length > 0 ||
    name.counterStyle === 'suffix' ||
    name.counterStyle === 'inner' ||
    LOG_LIKE.test(name.live)
  );
}
