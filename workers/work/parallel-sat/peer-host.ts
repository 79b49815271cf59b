// Runs a parallel SAT peer in this worker. Peers talk over channels of their own, with no shared memory.

import type { Design } from '../../../src/engine/circuit/design';
import type { Fault } from '../../../src/engine/circuit/faults';
import type { OrderingName } from '../../../src/engine/sat/parallel/implications';
import {
  Peer,
  QUANTUM,
  type Message,
  type PeerReport,
  type Sharing,
} from '../../../src/engine/sat/parallel/peer';
import { prepare } from '../../../src/engine/labs/parallel-sat/study';
import { nextTurn } from '../../runtime/next-turn';

/**
 * Steps between two looks at the messages; a look costs as much as some hundreds. Most work that is handed over fails
 * at once, so news follows news, and the looks grow further apart while there is none.
 */
const LOOKS = { soonest: 1000, growth: 1.4, latest: 25_000 };
/** In milliseconds. Waking a thread takes longer than most searches last, so an idle peer polls this long before it sleeps. */
const POLLING = 2;

/** A message can arrive before its attempt has begun here, or after it has ended, so it names the attempt. */
interface Envelope {
  readonly serial: number;
  readonly message: Message | 'ready' | 'awake';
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

/** Removes and returns what has come for this attempt. */
function collect(serial: number): Envelope['message'][] {
  if (inbox.length === 0) return [];
  const arrived = inbox.filter((envelope) => envelope.serial === serial);
  inbox = inbox.filter((envelope) => envelope.serial > serial);
  return arrived.map(({ message }) => message);
}

async function nextMessage(): Promise<void> {
  const [known, end] = [inbox.length, performance.now() + POLLING];
  while (inbox.length === known && performance.now() < end) await nextTurn();
  if (inbox.length === known) await new Promise<void>((resume) => (wake = resume));
}

/**
 * Waits until every peer has its copy of the formula, and is awake: the first to be ready may have fallen asleep, so
 * there are two rounds. Returns what the quicker ones have sent since.
 */
async function gather(serial: number, processors: number): Promise<Envelope['message'][]> {
  const arrived: Envelope['message'][] = [];
  for (const call of ['ready', 'awake'] as const) {
    for (const port of ports.slice(0, processors)) port?.postMessage({ serial, message: call });
    arrived.push(...collect(serial));
    while (arrived.filter((message) => message === call).length < processors - 1) {
      await nextMessage();
      arrived.push(...collect(serial));
    }
  }
  return arrived;
}

/** `milliseconds` run from when all peers are ready until this one knows the verdict. */
export async function runPeer(
  design: Design,
  { serial, fault, ordering, sharing, mostDeadEnds }: PeerAssignment,
): Promise<{ report: PeerReport; milliseconds: number }> {
  const { graph, orderFor } = prepare(design, fault);
  const order = orderFor(ordering);
  const post = (to: number, message: Message): void => ports[to]?.postMessage({ serial, message });
  let arrived = await gather(serial, sharing.processors);
  const start = performance.now();
  const peer = new Peer(ports.indexOf(null), graph, order, sharing, post, mostDeadEnds);
  for (let stride = LOOKS.soonest; ; arrived = collect(serial)) {
    stride = arrived.length > 0 ? LOOKS.soonest : Math.min(LOOKS.latest, LOOKS.growth * stride);
    for (const message of arrived) if (typeof message !== 'string') peer.receive(message);
    const nextLook = peer.report.time + stride;
    while (peer.isBusy && peer.report.time < nextLook) peer.work(QUANTUM);
    if (peer.isStopped) return { report: peer.report, milliseconds: performance.now() - start };
    if (!peer.isBusy) await nextMessage();
    else if (sharing.processors > 1) await nextTurn();
  }
}
