import { useMemo, useState, type ReactElement } from 'react';
import type { Candidate } from '../../../engine/atpg/diagnosis/ranking';
import type { Design } from '../../../engine/circuit/design';
import { faultsOfKind } from '../../../engine/circuit/fault-lists';
import { anchorNet, siteOf } from '../../../engine/circuit/faults';
import { observedNets } from '../../../engine/circuit/observed';
import type { Findings } from '../../../state/features/diagnosis';
import { selectFaultOnLine, useSelectedFault } from '../../../state/workspace/selection';
import { Segmented } from '../../kit/controls';
import { Pane } from '../../kit/panels';
import { faultTint } from '../../pictures/blocks/fault-tint';
import type { Decor } from '../../pictures/schematic/decor';
import { isSmall } from '../../pictures/schematic/laid-out';
import { SchematicPane } from '../../pictures/schematic/Schematic';
import { CloseUp } from '../../pictures/sheet/CloseUp';
import { feeders, readers } from '../../pictures/sheet/surroundings';

/** More suspect gates than this are shown by where they lie in the whole circuit. */
const MOST_CLOSE = 14;
const MOST_GATES = 26;

/** The exact candidates, or else the faults that explain the most, marked on the schematic. */
export function Suspects({ design, found }: { design: Design; found?: Findings }): ReactElement {
  const { circuit } = design;
  const [selected, [wantsWhole, setWantsWhole]] = [useSelectedFault(), useState(false)];
  const { faults, decor, gates } = useMemo(() => {
    const { candidates = [], together = [], failures = [] } = found ?? {};
    const isLead = ({ faults: [first] }: Candidate): boolean => together.some(({ fault }) => fault === first);
    const ranks = new Set([1, ...candidates.filter(isLead).map(({ rank }) => rank)]);
    const faults = candidates.flatMap((each) => (ranks.has(each.rank) ? each.faults : []));
    const failing = new Set(failures.map(([, place]) => observedNets(design)[place]));
    const decor: Decor = {
      onPick: selectFaultOnLine,
      wireClass: ({ net }) => failing.has(net) && 'effect',
      ...(faults.length > 0 && faultTint(circuit, faults, faultsOfKind(circuit, 'all'), 'suspected')),
    };
    return { faults, decor, gates: [...new Set(faults.map((fault) => anchorNet(circuit, fault)))] };
  }, [design, circuit, found]);
  const follow = selected === null ? (gates.at(0) ?? -1) : anchorNet(circuit, selected);
  const added = gates.includes(follow) ? -1 : follow;
  const wishes = useMemo(() => {
    const needed = added < 0 ? gates : [...gates, added];
    const [sources, next] = [
      faults.slice(0, MOST_GATES).map((fault) => siteOf(circuit, fault).net),
      readers(circuit, needed.slice(0, MOST_GATES), 4),
    ];
    const around = [...next, ...sources, ...feeders(circuit, needed, 8), ...readers(circuit, next, 3)];
    return { needed, wanted: [...new Set(around)].slice(0, MOST_GATES) };
  }, [circuit, faults, gates, added]);

  const title = (
    <h2>
      {faults.length === 0 ? 'Schematic' : found?.candidates[0].exact ? 'Suspects' : 'Likeliest suspects'}
    </h2>
  );
  const canBeClose = gates.length > 0 && gates.length <= MOST_CLOSE && !isSmall(circuit);
  const tools = canBeClose && (
    <Segmented
      label="Extent"
      value={wantsWhole}
      options={[
        [false, 'Close up'],
        [true, 'In the circuit'],
      ]}
      onChange={setWantsWhole}
    />
  );
  if (!canBeClose || wantsWhole) return <SchematicPane {...{ decor, title, tools }} />;
  return (
    <Pane label="Schematic" {...{ title, tools }}>
      <CloseUp {...{ design, wishes, decor, follow }} />
    </Pane>
  );
}
