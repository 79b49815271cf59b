// Runs a parallel SAT peer in this worker. Peers talk over channels of their own, with no shared memory.

import type { Design } from '../../../src/engine/circuit/design';
import type { Fault } from '../../../src/engine/circuit/faults';
import type { OrderingName } from '../../../src/engine/sat/parallel/implications';
import { Peer, type Message, type PeerReport, type Sharing } from '../../../src/engine/sat/parallel/peer';
import { prepare } from '../../../src/engine/labs/parallel-sat/study';
import { nextTurn } from '../../runtime/next-turn';

/** Steps between two looks at the messages: a look costs about as much as a thousand. */
const QUANTUM = 4000;

/** A message can arrive before its attempt has begun here, or after it has ended, so it names the attempt. */
interface Envelope {
  readonly serial: number;
  readonly message: Message;
}

export interface PeerAssignment {
  readonly serial: number;
  readonly fault: Fault;
  readonly ordering: OrderingName;
  readonly sharing: Sharing;
  readonly mostDeadEnds: number;
}

let ports: readonly (MessagePort | null)[] = [];
let inbox: Envelope[] = [];
let wake = (): void => undefined;

/** A port to each peer, and null in this peer's own place. */
export function linkPeer(links: readonly (MessagePort | null)[]): void {
  ports = links;
  inbox = [];
  for (const port of ports) {
    if (!port) continue;
    port.onmessage = ({ data }: MessageEvent<Envelope>) => {
      inbox.push(data);
      wake();
    };
  }
}

export async function runPeer(
  design: Design,
  { serial, fault, ordering, sharing, mostDeadEnds }: PeerAssignment,
): Promise<PeerReport> {
  const { graph, orderFor } = prepare(design, fault);
  const post = (to: number, message: Message): void => ports[to]?.postMessage({ serial, message });
  const peer = new Peer(ports.indexOf(null), graph, orderFor(ordering), sharing, post, mostDeadEnds);
  for (;;) {
    const arrived = inbox.filter((envelope) => envelope.serial === serial);
    inbox = inbox.filter((envelope) => envelope.serial > serial);
    for (const { message } of arrived) peer.receive(message);
    if (peer.isBusy) peer.work(QUANTUM);
    if (peer.isStopped) return peer.report;
    if (!peer.isBusy) await new Promise<void>((resume) => (wake = resume));
    else if (sharing.processors > 1) await nextTurn();
  }
}
