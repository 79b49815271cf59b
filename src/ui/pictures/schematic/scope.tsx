// Which part of the circuit the schematics show: all of a small one, and a cone that can be grown of a large one.

import { Expand, Shrink } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { create } from 'zustand';
import { faninOf, flipFlopNet, type Circuit } from '../../../engine/circuit/circuit';
import { neighbourhood } from '../../../engine/circuit/cones';
import { anchorNet } from '../../../engine/circuit/faults';
import { cheapest, range } from '../../../engine/support/lists';
import { memo } from '../../../engine/support/memo';
import { useCircuit } from '../../../state/project/document';
import { useSelectedFault, useSelection } from '../../../state/workspace/selection';
import { IconButton, Segmented } from '../../kit/controls';

/** In nets. Up to the first a circuit opens whole, and up to the second it may be drawn whole on request. */
const OPENS_WHOLE = 250;
const MAY_BE_WHOLE = 1000;
const CONE_SIZES = [10, 20, 40, 80, 160, 320];

interface Choice {
  readonly circuit: Circuit | null;
  readonly whole?: boolean;
  readonly size: number;
}

const FIRST_CHOICE: Choice = { circuit: null, size: 1 };
const useChoice = create(() => FIRST_CHOICE);

function useScopeChoice(circuit: Circuit): Required<Choice> {
  const stored = useChoice();
  const { whole = circuit.netCount <= OPENS_WHOLE, size } =
    stored.circuit === circuit ? stored : FIRST_CHOICE;
  return { circuit, whole, size };
}

const allNets = memo((circuit: Circuit) => range(circuit.netCount));

/** Of the first flip-flops and outputs, the one with the most logic close by. */
function openingNet(circuit: Circuit): number {
  const candidates = [
    ...range(Math.min(40, circuit.flipFlopCount)).map((each) => flipFlopNet(circuit, each)),
    ...circuit.outputs.slice(0, 40),
  ];
  const richness = (net: number): number =>
    neighbourhood(circuit, [net], CONE_SIZES[1]).filter((each) =>
      [2, 3, 4].includes(faninOf(circuit, each).length),
    ).length;
  return cheapest(candidates, (net) => -richness(net)) ?? 0;
}

/** The same array for the same cone, so that its layout is found again. */
let lastCone: { circuit: Circuit; key: string; nets: readonly number[] } | null = null;

/** The nets to draw. A cone lies around the selection, and takes in `alsoShown`. */
export function useScope(alsoShown: readonly number[] = []): readonly number[] {
  const circuit = useCircuit();
  const { whole, size } = useScopeChoice(circuit);
  const [selected, fault] = [useSelection(({ net }) => net), useSelectedFault()];
  const centres = selected < 0 ? [] : fault === null ? [selected] : [selected, anchorNet(circuit, fault)];
  const rootsKey = whole ? '' : [...new Set([...centres, ...alsoShown])].join();
  return useMemo(() => {
    if (whole) return allNets(circuit);
    const key = `${size} ${rootsKey}`;
    if (lastCone?.circuit !== circuit || lastCone.key !== key) {
      const roots = rootsKey === '' ? [openingNet(circuit)] : rootsKey.split(',').map(Number);
      lastCone = {
        circuit,
        key,
        nets: neighbourhood(circuit, roots, Math.min(OPENS_WHOLE, roots.length - 1) + CONE_SIZES[size]),
      };
    }
    return lastCone.nets;
  }, [circuit, whole, size, rootsKey]);
}

export function ScopeTools(): ReactElement | null {
  const circuit = useCircuit();
  const choice = useScopeChoice(circuit);
  const { whole, size } = choice;
  if (circuit.netCount <= CONE_SIZES[2]) return null;
  return (
    <>
      {!whole && (
        <IconButton
          icon={Shrink}
          label="Shrink the cone"
          disabled={size === 0}
          onClick={() => useChoice.setState({ ...choice, size: size - 1 })}
        />
      )}
      {!whole && (
        <IconButton
          icon={Expand}
          label="Grow the cone"
          disabled={size === CONE_SIZES.length - 1}
          onClick={() => useChoice.setState({ ...choice, size: size + 1 })}
        />
      )}
      {circuit.netCount <= MAY_BE_WHOLE && (
        <Segmented
          label="Part shown"
          value={whole}
          options={[
            [true, 'Whole'],
            [false, 'Cone'],
          ]}
          onChange={(value) => useChoice.setState({ ...choice, whole: value })}
        />
      )}
    </>
  );
}

export function ScopeNote({ nets }: { nets: readonly number[] }): ReactElement | null {
  const { netCount } = useCircuit();
  if (nets.length === netCount) {
    return netCount > CONE_SIZES[2] ? (
      <p className="picture-note">Scroll to zoom, or click a part to go there.</p>
    ) : null;
  }
  return (
    <p className="picture-note">
      Cone view: {nets.length} of {netCount.toLocaleString('en')} nets. Click or find a net to move there.
    </p>
  );
}
