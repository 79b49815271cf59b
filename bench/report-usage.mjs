// Loaded before the program under measurement. Prints its peak memory in kB.

import { isMainThread } from 'node:worker_threads';

if (isMainThread) process.on('exit', () => console.error(`usage ${process.resourceUsage().maxRSS}`));
