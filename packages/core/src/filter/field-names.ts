import type { LogRecord } from '../entries/row';
import { type Fields, isObject } from '../formats/fields/json';
import { fieldsInText } from '../formats/fields/message-fields';
import { compareText } from '../text';

const DEEPEST_NAMED = 4;
const MOST_NAMED = 200;

/** The paths by which a filter can reach an entry's fields. */
export function pathsIn({ fields, parsed }: LogRecord): string[] {
  const paths: string[] = [];
  const add = (container: Fields, prefix: string, depth: number): void => {
    for (const [key, value] of Object.entries(container)) {
      if (paths.push(prefix + key) >= MOST_NAMED) return;
      if (isObject(value) && depth < DEEPEST_NAMED) add(value, `${prefix}${key}.`, depth + 1);
    }
  };
  add(parsed.isText ? { ...fieldsInText(parsed.message), ...fields } : fields, '', 1);
  return paths;
}

/** The name that differs by a few slips, by its case, or by lying deeper. */
export function nearestName(wrong: string, names: string[]): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');
  const sought = plain(wrong);
  const distanceTo = (name: string): number => {
    const whole = plain(name);
    const last = whole.slice(whole.lastIndexOf('.') + 1);
    const isPart = Math.min(sought.length, last.length) >= 3 && (last.startsWith(sought) || sought.startsWith(last));
    return Math.min(editDistance(sought, whole), editDistance(sought, last) + 0.5, isPart ? 1.75 : Infinity);
  };
  const [nearest] = names
    .filter((name) => name !== wrong && name.length < 200)
    .map((name) => ({ name, distance: distanceTo(name) }))
    .sort((a, b) => a.distance - b.distance || compareText(a.name, b.name));
  return nearest?.distance < Math.max(1, Math.min(sought.length / 2.2, 3)) + Number(sought.length === 3)
    ? nearest.name
    : undefined;
}

/** Swapping two neighbours counts as one edit. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    rows.push([i]);
    for (let j = 1; j <= b.length; j++) {
      const swapped =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
      rows[i][j] = Math.min(
        rows[i - 1][j] + 1,
        rows[i][j - 1] + 1,
        rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
        swapped,
      );
    }
  }
  return rows[a.length][b.length];
}
