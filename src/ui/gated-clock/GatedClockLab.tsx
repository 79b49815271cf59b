import type { ReactElement } from 'react';
import { useTask } from '../../state/workspace/computed';
import { useCircuit } from '../../state/project/document';
import {
  resetDesign,
  useGatingLab,
  useLoopChoice,
  useVariants,
  type GatingView,
} from '../../state/features/gated-clock';
import type { LabProps } from '../labs/lab';
import { Segmented } from '../kit/controls';
import { useLastKnown } from '../kit/hooks';
import { Awaiting, Split, Workspace } from '../kit/panels';
import { Activation } from './Activation';
import { AsItStands } from './AsItStands';
import { BlockDiagrams } from './BlockDiagrams';
import { StateDiagram } from './StateDiagram';
import { TooLarge } from './TooLarge';
import { VariantDetails, VariantSchematic } from './VariantDetails';
import { VariantTable } from './VariantTable';
import './gated-clock.css';

const VIEWS = [
  ['loops', 'Self-loops'],
  ['gates', 'Gates and faults'],
  ['as-it-stands', 'Redundancy without gating'],
] as const;

export default function GatedClockLab({ switcher }: LabProps): ReactElement {
  const view = useGatingLab((lab) => lab.view);
  return (
    <div className="stack">
      <div className="mode-bar">
        {switcher}
        <Segmented<GatingView>
          label="View"
          value={view}
          options={VIEWS}
          onChange={(chosen) => useGatingLab.setState({ view: chosen })}
        />
      </div>
      {view === 'as-it-stands' ? <AsItStands /> : <GatedMachine />}
    </div>
  );
}

function GatedMachine(): ReactElement {
  const [circuit, choice, { view, variant: name }] = [useCircuit(), useLoopChoice(), useGatingLab()];
  const loops = useTask('selfLoops', resetDesign(circuit));
  const gating = useTask(
    'gating',
    loops.value && 'table' in loops.value ? resetDesign(circuit) : null,
    choice,
  );
  const lastGating = useLastKnown(gating.value, circuit);
  const variants = useVariants(gating.value !== undefined);
  if (!loops.value) return <Awaiting computed={loops} doing="Making the machine fully testable" />;
  if ('unsuitable' in loops.value) return <TooLarge cause={loops.value.unsuitable} />;

  const { table, shares } = loops.value;
  const stalled = [gating, ...Object.values(variants)].find(({ error }) => error);
  const variant = variants[name].value;
  const states = 'states' in choice ? choice.states : (lastGating?.states ?? []);
  const toggle = (state: number): void =>
    useGatingLab.setState({
      picked: {
        circuit,
        states: states.includes(state)
          ? states.filter((each) => each !== state)
          : [...states, state].sort((a, b) => a - b),
      },
    });
  const share = table.stateNames.length > 3 ? 54 : 36;
  const inspector = (
    <>
      {view === 'loops' && <Activation {...{ shares }} gating={lastGating} variant={variant} />}
      {variant && <VariantDetails variant={variant} withheldShare={gating.value?.withheldShare} />}
    </>
  );
  const drawer = stalled ? (
    <Awaiting computed={stalled} doing="Testing" />
  ) : (
    <VariantTable variants={variants} />
  );
  return (
    <Workspace {...{ inspector, drawer }} drawerShare={31}>
      {view === 'loops' ? (
        <Split key={share} share={share}>
          <StateDiagram {...{ table, shares }} chosen={states} onToggle={toggle} />
          <BlockDiagrams variant={states.length > 0 ? name : 'original'} />
        </Split>
      ) : variant ? (
        <VariantSchematic variant={variant} />
      ) : (
        <Awaiting computed={stalled ?? variants[name]} doing="Testing the variant" />
      )}
    </Workspace>
  );
}
