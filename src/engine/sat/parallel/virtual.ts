// Any number of processors in one thread. Whichever is furthest behind in steps acts next, so a run is the same
// on every machine.

import { range } from '../../support/lists';
import { decidingPeer, type Attempt } from './attempt';
import type { ImplicationGraph, OrderingName } from './implications';
import { LATENCY, Peer, QUANTUM, type Message, type Sharing } from './peer';

export function runVirtually(
  graph: ImplicationGraph,
  order: Int32Array,
  ordering: OrderingName,
  sharing: Sharing,
  mostDeadEnds = 0,
): Attempt {
  const inboxes = range(sharing.processors).map((): Message[] => []);
  const post = (to: number, message: Message): void => {
    const inbox = inboxes[to];
    inbox.splice(inbox.findLastIndex(({ time }) => time <= message.time) + 1, 0, message);
  };
  const peers = inboxes.map((_, id) => new Peer(id, graph, order, sharing, post, mostDeadEnds));
  const arrival = (id: number): number => (inboxes[id].length > 0 ? inboxes[id][0].time + LATENCY : Infinity);
  /** When each peer next has something to do. */
  const nextTime = (id: number): number =>
    peers[id].isStopped ? Infinity : peers[id].isBusy ? peers[id].report.time : arrival(id);

  for (;;) {
    let [id, time] = [-1, Infinity];
    for (let other = 0; other < peers.length; other++) {
      const otherTime = nextTime(other);
      if (otherTime < time) [id, time] = [other, otherTime];
    }
    if (id < 0) break;
    if (arrival(id) <= time) peers[id].receive(inboxes[id].shift() as Message);
    else peers[id].work(QUANTUM);
  }
  const reports = peers.map(({ report }) => report);
  const deciding = decidingPeer(reports);
  return { ordering, verdict: deciding?.verdict ?? 'lost', time: deciding?.time ?? 0, peers: reports };
}
