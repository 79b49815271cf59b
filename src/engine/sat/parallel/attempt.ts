import { sum } from '../../support/lists';
import type { OrderingName } from './implications';
import type { PeerReport, Verdict } from './peer';

/** One ordering's run on all peers. */
export interface Attempt {
  readonly ordering: OrderingName;
  /** `lost` means that a peer died or was cancelled. */
  readonly verdict: Verdict | 'lost';
  /** Until the verdict: in steps on virtual processors, in milliseconds on real ones. */
  readonly time: number;
  readonly peers: readonly PeerReport[];
}

/** Peers can reach verdicts at the same moment. A real answer beats a time-out. */
export function decidingPeer(peers: readonly PeerReport[]): PeerReport | undefined {
  const rank = ({ verdict }: PeerReport): number => Number(verdict === 'timed out');
  return peers.filter(({ verdict }) => verdict).sort((a, b) => rank(a) - rank(b) || a.time - b.time)[0];
}

export function handOversIn({ peers }: Attempt): number {
  return sum(peers.map(({ sent }) => sent.work));
}

export function messagesIn({ peers }: Attempt): number {
  return sum(peers.flatMap(({ sent }) => Object.values(sent)));
}

/** Steps spent searching, and steps that the peers had until the verdict. */
export function loadOf({ peers }: Attempt): { busy: number; available: number } {
  const end = decidingPeer(peers)?.time ?? 0;
  const busy = sum(
    peers.flatMap(({ spans }) => spans.map((span) => Math.max(0, Math.min(end, span.end) - span.start))),
  );
  return { busy, available: end * peers.length };
}
