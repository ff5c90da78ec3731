// The entry point of the viewer's worker threads.

import { serveTasks } from './server/task-runner';

serveTasks();
