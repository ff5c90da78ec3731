import type { Format } from '../../formats/format';
import { isBounded } from '../../time/window';
import { JsonRecordsRoute } from './json-records';
import type { Route, RouteContext } from './route';
import { SparseRunsRoute } from './sparse-runs';
import { TemplateRoute } from './templates';
import { TimeWindowRoute } from './time-window';

interface Shortcut {
  route: new (context: RouteContext) => Route;
  /** What the route needs a format to declare. */
  suitsFormat(format: Format): boolean;
  suitsJob(context: RouteContext): boolean;
}

/** A block is offered to these in turn. What none of them takes goes by the plain route. */
const SHORTCUTS: Shortcut[] = [
  {
    route: JsonRecordsRoute,
    suitsFormat: (format) => format.storedJson !== undefined,
    suitsJob: () => true,
  },
  {
    route: SparseRunsRoute,
    suitsFormat: (format) => !format.hasEnvelope,
    suitsJob: ({ hasPrefilters }) => hasPrefilters,
  },
  {
    route: TemplateRoute,
    suitsFormat: (format) => format.allowsTemplates && !format.storedJson,
    // A predicate is the user's code, which could start another scan and so overwrite the kernel's memory.
    suitsJob: ({ job }) => !job.filter.hasPredicates,
  },
  {
    route: TimeWindowRoute,
    suitsFormat: (format) => format.hasQuickTimes && !format.hasEnvelope,
    suitsJob: ({ job, sink }) => sink.times.isTracking && isBounded(job.filter.spec.window),
  },
];

export function shortcutsFor(context: RouteContext): Route[] {
  const suitable = SHORTCUTS.filter(
    ({ suitsFormat, suitsJob }) => suitsFormat(context.log.format) && suitsJob(context),
  );
  return suitable.map(({ route }) => new route(context));
}
