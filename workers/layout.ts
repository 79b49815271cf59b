// Graph layout in ELK's own worker, which can be terminated when it takes too long.

import type { ELK, ElkNode } from 'elkjs/lib/elk-api';
import workerUrl from 'elkjs/lib/elk-worker.min.js?url';
import { replaced, Terminated } from './runtime/spawn';

const GIVE_UP_AFTER_MS = 60_000;

export class LayoutWorker {
  private elk: Promise<ELK> | null = null;
  private readonly rejections = new Set<(error: Error) => void>();

  layout(graph: ElkNode): Promise<ElkNode> {
    const elk = (this.elk ??= this.start());
    return new Promise((resolve, reject) => {
      const watchdog = setTimeout(() => this.end(replaced('took over a minute')), GIVE_UP_AFTER_MS);
      const fail = (error: Error): void => {
        clearTimeout(watchdog);
        reject(error);
      };
      this.rejections.add(fail);
      elk
        .then((started) => started.layout(graph))
        .finally(() => {
          clearTimeout(watchdog);
          this.rejections.delete(fail);
        })
        .then(resolve, reject);
    });
  }

  terminate(): void {
    this.end(new Terminated());
  }

  private async start(): Promise<ELK> {
    const { default: Elk } = await import('elkjs/lib/elk-api');
    const workerFactory = (): Worker => {
      const worker = new Worker(workerUrl);
      worker.addEventListener('error', () => this.end(replaced('crashed')));
      return worker;
    };
    return new Elk({ workerFactory, algorithms: ['layered'] });
  }

  private end(error: Error): void {
    this.elk?.then((elk) => elk.terminateWorker()).catch(() => undefined);
    this.elk = null;
    for (const reject of this.rejections) reject(error);
    this.rejections.clear();
  }
}
