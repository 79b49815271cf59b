// Loaded before the program under measurement, to print its peak resident memory in kB.

import { isMainThread } from 'node:worker_threads';

if (isMainThread) process.on('exit', () => console.error(`peak ${process.resourceUsage().maxRSS}`));
