import { useEffect, type ReactElement } from 'react';
import { designName } from '../../engine/circuit/design';
import { faultName, type Fault } from '../../engine/circuit/faults';
import { counted } from '../../engine/support/words';
import { takeAid } from '../../state/features/aids';
import { useSearchSettings } from '../../state/features/podem';
import { useDesign } from '../../state/project/document';
import { useTask } from '../../state/workspace/computed';
import { Figure5 } from '../podem/Figure5';
import { Part, Picture } from './parts';

/** How Watch PODEM ends for one fault, with its present settings. */
export function PodemPart({ fault }: { fault: Fault }): ReactElement {
  const design = useDesign();
  const { value: ending, error } = useTask('traceEnding', design, fault, useSearchSettings());
  useEffect(() => void takeAid('podem', fault), [fault]);
  const name = faultName(design.circuit, fault);
  if (!ending) {
    return (
      <Part title={`PODEM on ${name}`}>
        <p className="muted">{error ?? 'Searching…'}</p>
      </Part>
    );
  }
  const [{ result }, { step }] = [ending.summary, ending];
  const outcome =
    result.verdict === 'test'
      ? `a test of ${counted(result.steps.length, 'vector')}`
      : result.verdict === 'untestable'
        ? 'a proof that there is no test'
        : 'neither a test nor a proof';
  return (
    <Part title={`PODEM on ${name}`}>
      <p>
        On this design ({designName(design)}) the search ends with {outcome}, after{' '}
        {counted(result.backtracks, 'backtrack')}. {result.verdict !== 'test' && step.sentence}
      </p>
      {step.frames.length > 0 && (
        <Picture caption="The values as the search ends. D is 1 in the good circuit and 0 in the faulty one, and D̄ the reverse.">
          <Figure5 {...{ design, fault, step }} />
        </Picture>
      )}
    </Part>
  );
}
