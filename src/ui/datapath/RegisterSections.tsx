import type { ReactElement } from 'react';
import type { Preselection } from '../../engine/dft/preselection';
import type { Access, Obstacle, RegisterTestability } from '../../engine/measures/register-testability';
import { registersOf, type Datapath } from '../../engine/rtl/datapath';
import { Section } from '../kit/panels';
import { Term } from '../kit/Tip';

const OBSTACLES: Readonly<Record<Obstacle, string>> = {
  loop: 'is on a loop that nothing outside can load',
  reconvergence: 'gets both operands from one source at one time',
  opaque: 'is not transparent',
  width: 'does not carry every bit',
  control: 'has a select or an enable that the inputs and the controllable registers cannot set',
  operand: 'has another operand that cannot be set',
  unconnected: 'has no data path that leads further',
};

export interface RegisterProps {
  readonly datapath: Datapath;
  readonly preselection: Preselection;
  readonly selected?: RegisterTestability;
  readonly onPick: (register: number) => void;
}

export function RegisterSections({ datapath, preselection, selected, onPick }: RegisterProps): ReactElement {
  const { untestable, forced, breaking, isMinimal } = preselection;
  const rules: [string, readonly number[]][] = [
    ['1. Testable, so discarded', registersOf(datapath).filter((register) => !untestable.includes(register))],
    ['2. No other choice helps, so taken', forced],
    [
      `3. Taken to break loops and reconvergence${isMinimal ? '' : ' (greedily: there are too many subsets)'}`,
      breaking,
    ],
    [
      'Testable once those are scanned',
      untestable.filter((register) => !forced.includes(register) && !breaking.includes(register)),
    ],
  ];
  const explain = (adjective: string, { path, obstacle }: Access): ReactElement => (
    <p data-access={adjective}>
      <b className={obstacle ? 'error' : undefined}>
        {obstacle ? `Not ${adjective.toLowerCase()}` : adjective}:
      </b>{' '}
      {obstacle && (
        <>
          <span className="name">{datapath[obstacle.unit].name}</span> {OBSTACLES[obstacle.kind]}.<br />
        </>
      )}
      <span className="name muted">{path.map((unit) => datapath[unit].name).join(' → ')}</span>
    </p>
  );
  return (
    <>
      {selected && (
        <Section title={`Register ${datapath[selected.register].name}`}>
          {explain('Controllable', selected.control)}
          {explain('Observable', selected.observation)}
        </Section>
      )}
      <Section title={<Term name="preselection">Preselection</Term>}>
        {rules.map(([rule, registers]) => (
          <div key={rule} className="fault-group">
            <p>{rule}</p>
            {registers.length === 0 && <span className="muted">none</span>}
            {registers
              .toSorted((a, b) => datapath[a].name.localeCompare(datapath[b].name, 'en', { numeric: true }))
              .map((register) => (
                <button
                  key={register}
                  className="link spaced"
                  aria-pressed={register === selected?.register}
                  onClick={() => onPick(register)}
                >
                  {datapath[register].name}
                </button>
              ))}
          </div>
        ))}
      </Section>
    </>
  );
}
