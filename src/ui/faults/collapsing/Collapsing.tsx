import type { ReactElement } from 'react';
import { faultsOfKind } from '../../../engine/circuit/fault-lists';
import { setWorked } from '../../../state/features/worked';
import { useCircuit } from '../../../state/project/document';
import { useSelectedFault } from '../../../state/workspace/selection';
import { Section, Split, Workspace } from '../../kit/panels';
import { Bars } from '../shared/Bars';
import { LIST_LABELS } from '../shared/ListChoice';
import { WorkedAid } from '../shared/WorkedAid';
import { ClassTable } from './ClassTable';
import { FlaggedSchematic } from './FlaggedSchematic';
import { GateRules } from './GateRules';
import { LEVELS, useLevel, type Level } from './levels';
import { Relations } from './Relations';
import { Risks } from './Risks';
import './collapsing.css';

export default function Collapsing(): ReactElement {
  const [circuit, fault, level] = [useCircuit(), useSelectedFault(), useLevel()];
  const bars = (Object.keys(LEVELS) as Level[]).map((name) => {
    const [count, all] = [faultsOfKind(circuit, name).length, faultsOfKind(circuit, 'all').length];
    const figure = `${count.toLocaleString('en')} · ${(count / all).toFixed(2)}`;
    return { name, label: LIST_LABELS[name], share: count / all, figure };
  });
  const inspector = (
    <>
      <Section
        title={
          <>
            The list <span className="muted">count · ratio</span>
          </>
        }
      >
        <Bars label="Fault list" bars={bars} chosen={level} onChoose={(list) => setWorked({ list })} />
        <p className="muted">{LEVELS[level]}</p>
      </Section>
      <Risks />
    </>
  );
  const drawer = (
    <Split share={38}>
      <ClassTable level={level} />
      {fault === null ? <GateRules /> : <Relations key={fault} fault={fault} />}
    </Split>
  );
  return (
    <WorkedAid>
      <Workspace {...{ inspector, drawer }} drawerShare={38}>
        <FlaggedSchematic {...{ level, fault }} />
      </Workspace>
    </WorkedAid>
  );
}
