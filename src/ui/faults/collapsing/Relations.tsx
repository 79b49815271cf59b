import { useState, type ReactElement } from 'react';
import {
  classOf,
  dominatedBy,
  linkFrom,
  linksInto,
  type FaultLink,
} from '../../../engine/circuit/fault-relations';
import { faultName, representative, type Fault } from '../../../engine/circuit/faults';
import { useCircuit } from '../../../state/project/document';
import { Pane } from '../../kit/panels';
import { Term } from '../../kit/Tip';
import { GateRule } from './GateRule';

const MOST_LINKS = 60;

/** The links that make a fault's class, and those that lead out of it. A click on one shows its rule. */
export function Relations({ fault }: { fault: Fault }): ReactElement {
  const circuit = useCircuit();
  const within = classOf(circuit, fault)
    .flatMap((member) => linksInto(circuit, member))
    .filter(({ kind }) => kind === 'equivalence');
  const [below, above] = [dominatedBy(circuit, fault), linkFrom(circuit, representative(circuit, fault))];
  const all = [...within, ...below, ...(above ? [above] : [])];
  const [chosen, setChosen] = useState(
    () => (all.find(({ input, output }) => input === fault || output === fault) ?? all.at(0))?.input,
  );
  const shown = all.find(({ input }) => input === chosen);
  const linksOf = (links: readonly FaultLink[], none: string): ReactElement => (
    <dd>
      {links.length === 0 && <span className="muted">{none}</span>}
      {links.slice(0, MOST_LINKS).map(({ kind, input, output }) => (
        <button
          key={input}
          className="fault-chip"
          aria-pressed={input === chosen}
          onClick={() => setChosen(input)}
        >
          {faultName(circuit, input)} {kind === 'equivalence' ? '≡' : '⊂'} {faultName(circuit, output)}
        </button>
      ))}
      {links.length > MOST_LINKS && <span className="muted">and {links.length - MOST_LINKS} more</span>}
    </dd>
  );
  return (
    <Pane
      label="The fault’s relations"
      title={
        <h2>
          <span className="name">{faultName(circuit, fault)}</span> and its links
        </h2>
      }
    >
      <div className="relations scroller" tabIndex={0} role="group" aria-label="Links">
        <dl>
          <dt>
            <i className="flag-key equivalent" />
            <Term name="equivalent">Equivalent</Term>
          </dt>
          {linksOf(within, 'No gate gives it an equal.')}
          <dt>
            <i className="flag-key dominated" />
            It <Term name="dominates">dominates</Term>
          </dt>
          {linksOf(below, 'Nothing, so its class stays.')}
          <dt>
            <i className="flag-key dominating" />
            It is dominated
          </dt>
          {linksOf(above ? [above] : [], 'By no gate’s rule.')}
        </dl>
        {shown ? (
          <GateRule link={shown} />
        ) : (
          <p className="muted">No rule reaches across a fanout, a flip-flop or an XOR.</p>
        )}
      </div>
    </Pane>
  );
}
