import { expose } from 'comlink';
import { browserSpawn } from './browser-spawn';
import { Endpoint } from './endpoint';

// A job's pool is more workers that run this same script.
expose(new Endpoint(browserSpawn(() => new Worker(self.location.href, { type: 'module' }))));
