// A server that mounts the viewer, and answers its parent with the delay of its event loop and its peak memory.
import { createServer } from 'node:http';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { createViewer } from '../dist/viewer.mjs';

const delay = monitorEventLoopDelay({ resolution: 1 });
const server = createServer(createViewer({ logsDir: process.argv[2], authorize: () => true }));
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('message', (word) => {
  if (word === 'start') delay.enable();
  else process.send({ p99: delay.percentile(99) / 1e9, peak: process.resourceUsage().maxRSS * 1024 });
});
process.on('disconnect', () => process.exit());
