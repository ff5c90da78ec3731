import type { LogFile } from '../files/log-file';
import type { FileGroup } from '../timeline/file-groups';
import type { CursorState, Cut, Mark } from './cursor';
import { findMarked } from './mark';

/**
 * Moves each mark to the series that its file is in now. Stored cursors may hold `app-out_` beside `app-out` for what
 * is one series, or `app-out` for what are `app-out-2` and `app-out-3`.
 */
export function withCurrentSeries(state: CursorState, groups: FileGroup[]): CursorState {
  const bareNames = [...new Set(groups.map(({ series }) => series))].map((series) => [series, bare(series)]);
  const filesOf = (series: string): LogFile[] =>
    groups.flatMap((group) => (group.series === series ? group.files : []));
  const cuts = new Map<string, Cut>();
  for (const cut of state.cuts) {
    const stem = bare(cut.series);
    const similar = bareNames
      .filter(
        ([series, name]) => series !== cut.series && name.startsWith(stem) && /^\d*$/.test(name.slice(stem.length)),
      )
      .map(([series]) => series);
    const homeOf = (mark: Mark): string | undefined =>
      [cut.series, ...similar].find((series) => findMarked(mark, filesOf(series), () => 0));
    const homes = similar.length > 0 ? cut.marks.map(homeOf) : [];
    cut.marks.forEach((mark, index) => {
      const series = homes[index] ?? homes.find(Boolean) ?? cut.series;
      const earlier = cuts.get(series);
      cuts.delete(series);
      cuts.set(series, {
        series,
        time: state.reverse ? cut.time : Math.max(cut.time, earlier?.time ?? cut.time),
        born: (earlier?.born ?? 0) > (cut.born ?? 0) ? earlier?.born : cut.born,
        marks: [...(earlier?.marks ?? []), mark],
      });
    });
  }
  return { ...state, cuts: [...cuts.values()] };
}

function bare(series: string): string {
  return series.replace(/[-_. ]/g, '');
}
