// Loaded before the program under measurement. Prints its peak memory in kB, and the ms since it began to read.

import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  process.on('exit', () => {
    const [reading] = performance.getEntriesByName('reading');
    console.error(`usage ${process.resourceUsage().maxRSS} ${performance.now() - reading?.startTime}`);
  });
}
