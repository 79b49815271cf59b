// Real workers as parallel SAT peers. The team only starts an attempt and waits for it; it schedules nothing.

import type { Design } from '../../../src/engine/circuit/design';
import type { Fault } from '../../../src/engine/circuit/faults';
import { decidingPeer, type Attempt } from '../../../src/engine/sat/parallel/attempt';
import type { OrderingName } from '../../../src/engine/sat/parallel/implications';
import type { Sharing } from '../../../src/engine/sat/parallel/peer';
import type { TaskWorker } from '../../runtime/task-worker';
import type { Pool } from '../../runtime/pool';

export class Team {
  private workers: readonly TaskWorker[] | null = null;
  private serial = 0;

  constructor(
    private readonly pool: Pool,
    private readonly design: Design,
    private readonly size: number,
  ) {}

  /** If a worker dies or the pool is closed, the attempt is lost, and the next one gets a new team. */
  async attempt(fault: Fault, ordering: OrderingName, sharing: Sharing, mostDeadEnds = 0): Promise<Attempt> {
    const workers = (this.workers ??= this.hire()).slice(0, sharing.processors);
    const assignment = { serial: ++this.serial, fault, ordering, sharing, mostDeadEnds };
    try {
      const runs = await Promise.all(
        workers.map((worker) => worker.runTask('runPeer', this.design, assignment)),
      );
      const peers = runs.map(({ report }) => report);
      const deciding = decidingPeer(peers);
      const time = runs.find(({ report }) => report === deciding)?.milliseconds ?? 0;
      return { ordering, verdict: deciding?.verdict ?? 'lost', time, peers };
    } catch {
      for (const worker of this.workers) worker.terminate();
      this.workers = null;
      return { ordering, verdict: 'lost', time: 0, peers: [] };
    }
  }

  private hire(): readonly TaskWorker[] {
    const workers = this.pool.lend(this.size);
    const links = workers.map(() => workers.map((): MessagePort | null => null));
    for (let a = 0; a < workers.length; a++) {
      for (let b = 0; b < a; b++) ({ port1: links[a][b], port2: links[b][a] } = new MessageChannel());
    }
    workers.forEach((worker, id) => worker.linkPeer(links[id]));
    return workers;
  }
}
