import { useState, type ReactElement } from 'react';
import { flipFlopNet } from '../../engine/circuit/circuit';
import { METHODS, verdictOn, type MethodName } from '../../engine/dft/recipe';
import { changePlan, useDesign } from '../../state/project/document';
import { aidOffText, useAidOff } from '../../state/features/aids';
import { adoptRecipe, useCertificate, type Wishes } from '../../state/features/partition';
import { Checkbox, Field, NumberInput, Select, Slider } from '../kit/controls';
import { Section } from '../kit/panels';
import { NetLinks } from '../pictures/SelectionSection';
import { Term, Tip } from '../kit/Tip';

const WIDEST = 16;
const MORE_EFFORT = 20;

export function AutomaticSection(): ReactElement {
  const design = useDesign();
  const [method, setMethod] = useState<MethodName>('fvs');
  const [clocks, setClocks] = useState(2);
  const [width, setWidth] = useState(4);
  const methods = Object.entries(METHODS).map(([name, { label }]) => [name as MethodName, label] as const);
  const isOff = useAidOff('partition');
  const slide = (value: number): void => {
    setWidth(value);
    adoptRecipe({ method, width: value }, { gesture: 'width' });
  };
  return (
    <Section title="Automatic">
      <Field
        caption={
          <Tip text={METHODS[method].summary}>
            <span className="term" tabIndex={0}>
              Method
            </span>
          </Tip>
        }
      >
        <Select label="Method" value={method} options={methods} onChange={setMethod} />
      </Field>
      {method === 'init' ? (
        <Field caption={<Term name="width">Width M</Term>}>
          <Slider label="Width M" value={width} min={1} max={WIDEST} disabled={isOff} onChange={slide} />
        </Field>
      ) : (
        <Field caption="Clocks">
          <NumberInput label="Clocks" value={clocks} min={1} max={99} onChange={setClocks} />
        </Field>
      )}
      <div className="button-row">
        <button className="primary" disabled={isOff} onClick={() => adoptRecipe({ method, clocks, width })}>
          Partition
        </button>
        <button
          disabled={isOff}
          title="The fewest clocks that leave every group acyclic"
          onClick={() => adoptRecipe({ clocks: 'auto' })}
        >
          Fewest{' '}
        </button>
        <button onClick={() => adoptRecipe({})}>One clock</button>
      </div>
      {isOff && <p className="muted">{aidOffText('partition')}</p>}
      <CertificateNote />
      <Checkbox checked={design.anySubset} onChange={(anySubset) => changePlan({ anySubset })}>
        <Term name="anySubset">Any subset</Term> of clocks may pulse
      </Checkbox>
    </Section>
  );
}

/** How good the current design is known to be, if a search chose it. */
export function CertificateNote(): ReactElement | null {
  const [design, certificate] = [useDesign(), useCertificate()];
  if (!certificate) return null;
  const { minimises, found, lowerBound, clique } = certificate;
  const wishes: Wishes = {
    method: 'optimal',
    clocks: minimises === 'clocks' ? 'auto' : design.groups.length,
    scan: minimises === 'scan flip-flops' ? 'cycles' : 'none',
  };
  return (
    <div className="callout" data-testid="certificate">
      <p>
        <Term name="optimal">{verdictOn(certificate)}.</Term>
      </p>
      {clique.length > 1 && (
        <p>
          <NetLinks nets={clique.map((flipFlop) => flipFlopNet(design.circuit, flipFlop))} /> all feed each
          other, so no two of them can share a clock.
        </p>
      )}
      {found > lowerBound && (
        <button onClick={() => adoptRecipe(wishes, { effort: MORE_EFFORT })}>Search harder</button>
      )}
    </div>
  );
}
