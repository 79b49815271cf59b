// Placing test points: the inspector's section, and how they look on the schematic.

import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Circuit } from '../../engine/circuit/circuit';
import { POINT_KINDS, type PointKind } from '../../engine/circuit/test-point';
import { MOST_POINTS, type NamedPoint } from '../../engine/formats/documents/self-test-setup';
import { pointsOf } from '../../engine/labs/self-test/wiring';
import { counted } from '../../engine/support/words';
import { aidOffText, useAidOff } from '../../state/features/aids';
import {
  changeSelfTest,
  findBestPoints,
  scanned,
  togglePoint,
  useSelfTestLab,
  useSelfTestSetup,
} from '../../state/features/self-test';
import { useCircuit } from '../../state/project/document';
import { useLatestJob } from '../../state/workspace/jobs';
import { selectLine, useSelection } from '../../state/workspace/selection';
import { IconButton, NumberInput, Segmented } from '../kit/controls';
import { Section } from '../kit/panels';
import { Term } from '../kit/Tip';
import type { Decor } from '../pictures/schematic/decor';

const KINDS: Readonly<Record<PointKind, { label: string; badge: string }>> = {
  observe: { label: 'Observe', badge: 'obs' },
  'force-0': { label: 'Force 0', badge: '→0' },
  'force-1': { label: 'Force 1', badge: '→1' },
};

/** Adds the points to what `decor` paints, and lets a click place one. */
export function withPoints(
  decor: Decor,
  circuit: Circuit,
  named: readonly NamedPoint[],
  tool: PointKind | null,
): Decor {
  const badges = new Map<number, string[]>();
  for (const { net, kind } of pointsOf(circuit, named))
    badges.set(net, [...(badges.get(net) ?? []), KINDS[kind].badge]);
  return {
    ...decor,
    note: (net) => badges.get(net)?.join(' '),
    longestNote: 3,
    partClass: ({ net }) => badges.has(net) && 'test-point',
    onPick: tool ? (net) => (togglePoint(circuit.names[net], tool), selectLine(net)) : undefined,
    summary(nets) {
      const own = decor.summary?.(nets) ?? {};
      const count = nets.reduce((total, net) => total + (badges.get(net)?.length ?? 0), 0);
      const marked = own.remark?.match(/^✕ \d+/) ?? [];
      return count === 0 ? own : { ...own, remark: [...marked, counted(count, 'point')].join(', ') };
    },
  };
}

export function PointsSection(): ReactElement {
  const [circuit, { points }, { tool, wantedPoints }] = [useCircuit(), useSelfTestSetup(), useSelfTestLab()];
  const [selected, isOff] = [
    useSelection(({ net }) => circuit.names.at(net < 0 ? Infinity : net)),
    useAidOff('partition'),
  ];
  const search = useLatestJob('testPoints', scanned(circuit));
  const isSearching = search !== undefined && search.status !== 'done';
  return (
    <Section title={<Term name="testPoint">Test points</Term>}>
      <Segmented<PointKind | null>
        label="What a click on the schematic does"
        value={tool}
        options={[[null, 'Select'], ...POINT_KINDS.map((kind) => [kind, KINDS[kind].label] as const)]}
        onChange={(chosen) => useSelfTestLab.setState({ tool: chosen })}
      />
      {tool ? (
        <p className="muted">Click a gate or a wire to place the point, and again to take it away.</p>
      ) : selected === undefined ? (
        <p className="muted">Choose a kind of point, or select a net.</p>
      ) : (
        <div className="point-choice" role="group" aria-label="Test points on the selected net">
          <span className="name">{selected}</span>
          {POINT_KINDS.map((kind) => (
            <button
              key={kind}
              className="small"
              aria-label={`${KINDS[kind].label} here`}
              aria-pressed={points.some((point) => point.net === selected && point.kind === kind)}
              onClick={() => togglePoint(selected, kind)}
            >
              {KINDS[kind].badge}
            </button>
          ))}
        </div>
      )}
      <div className="button-row">
        <button
          className="primary"
          disabled={isOff}
          onClick={isSearching ? search.cancel : () => void findBestPoints(wantedPoints)}
        >
          {isSearching ? 'Stop, and keep them' : 'Find the best'}
        </button>
        {!isSearching && (
          <NumberInput
            label="Test points to find"
            value={wantedPoints}
            min={1}
            max={MOST_POINTS}
            onChange={(count) => useSelfTestLab.setState({ wantedPoints: count })}
          />
        )}
      </div>
      {isOff && <p className="muted">{aidOffText('partition')}</p>}
      {isSearching && (
        <p className="muted" role="status">
          {search.progress
            ? `${counted(search.progress.points.length, 'point')} so far; ${search.progress.missed.toLocaleString('en')} testable faults left.`
            : 'Setting the untestable faults aside…'}
        </p>
      )}
      <ol className="point-list" aria-label="Test points">
        {points.map(({ net, kind }, place) => (
          <li key={place}>
            <span className="point-badge">{KINDS[kind].badge}</span>
            {circuit.names.includes(net) ? (
              <button className="link" onClick={() => selectLine(circuit.names.indexOf(net))}>
                {net}
              </button>
            ) : (
              <span className="muted">{net}: no such net now</span>
            )}
            <IconButton
              icon={X}
              label={`Remove ${KINDS[kind].label.toLowerCase()} on ${net}`}
              onClick={() => togglePoint(net, kind)}
            />
          </li>
        ))}
      </ol>
      {points.length > 1 && (
        <button onClick={() => changeSelfTest({ points: [] })}>Remove all {points.length}</button>
      )}
    </Section>
  );
}
