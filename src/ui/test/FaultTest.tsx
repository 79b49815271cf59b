import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { TestRun } from '../../engine/atpg/test-run';
import { proofInWords } from '../../engine/atpg/verdicts';
import type { Design } from '../../engine/circuit/design';
import { faultName, siteOf, type Fault } from '../../engine/circuit/faults';
import { UNDETECTED } from '../../engine/sim/fault-simulator';
import { useTask } from '../../state/workspace/computed';
import { useSelectedFault } from '../../state/workspace/selection';
import { setView } from '../../state/workspace/view';
import { IconButton } from '../kit/controls';
import { ScrollingFrames } from '../pictures/frames/ScrollingFrames';
import { Awaiting, Empty, Pane } from '../kit/panels';
import { Term } from '../kit/Tip';
import { Lemmas } from '../podem/Lemmas';
import { useListedFault } from './FaultTable';

const FRAMES_TO_A_PAGE = 16;

const paneName = ({ circuit }: Design): string =>
  circuit.flipFlopCount > 0 ? 'Time frames' : 'Test vectors';

const ABORTED_NOTE =
  'This sequence does not detect it, and no proof was found that none can. More time, more effort or another seed may settle it.';

interface Props {
  readonly design: Design;
  readonly run: TestRun;
  /** For a fault that is neither detected nor proved untestable. */
  readonly missedNote?: string;
}

/** The selected fault's part of a sequence, or why there is none. */
export function FaultTest({ design, run, missedNote = ABORTED_NOTE }: Props): ReactElement {
  const [fault, listed] = [useSelectedFault(), useListedFault(run)];
  const label = paneName(design);
  if (fault === null || listed === null) {
    return (
      <Pane label={label}>
        <Empty>Pick a fault in the table, or click a wire, to see its test.</Empty>
      </Pane>
    );
  }
  const index = run.faults.indexOf(listed);
  if (index >= 0 && run.detectedAt[index] !== UNDETECTED) {
    return <Frames key={fault} {...{ design, run, fault }} length={run.detectedAt[index] + 1} />;
  }
  const [proof, name] = [run.proofs.get(listed), faultName(design.circuit, fault)];
  const title = (
    <h2>
      <span className="name">{name}</span> {proof ? 'is untestable' : 'is not detected'}
    </h2>
  );
  const tools = <button onClick={() => setView({ testMode: 'watch' })}>Watch PODEM try</button>;
  if (!proof) {
    return (
      <Pane {...{ label, title, tools }}>
        <Empty>{index < 0 ? 'This fault is not among those that were worked on.' : missedNote}</Empty>
      </Pane>
    );
  }
  return (
    <Pane {...{ label, title, tools }}>
      <div className="scroller proof" tabIndex={0} role="group" aria-label="The proof">
        <p>{Object.values(proofInWords(design.circuit, proof)).join(' ')}</p>
        <Lemmas key={listed} design={design} fault={listed} proof={proof} />
      </div>
    </Pane>
  );
}

function Frames({
  design,
  run,
  fault,
  length,
}: {
  design: Design;
  run: TestRun;
  fault: Fault;
  length: number;
}): ReactElement {
  const [end, setEnd] = useState(length);
  const start = Math.max(0, end - FRAMES_TO_A_PAGE);
  const frames = useTask('replay', design, fault, run.steps, start, end);
  const unit = design.circuit.flipFlopCount > 0 ? 'frames' : 'vectors';
  const lastReset = run.steps.findLastIndex(({ reset }, at) => reset && at < length);
  const isLong = length > 2 * FRAMES_TO_A_PAGE;
  const firstEnd = Math.min(length, Math.max(0, lastReset) + FRAMES_TO_A_PAGE);
  const title = (
    <h2>
      <span className="name">{faultName(design.circuit, fault)}</span> is detected by vector {length}
    </h2>
  );
  const tools = (
    <>
      <Term name="values">D, D̄</Term>
      {isLong && (
        <IconButton
          icon={ChevronFirst}
          label={lastReset > 0 ? `To the reset, at vector ${lastReset + 1}` : `First ${unit}`}
          disabled={end === firstEnd}
          onClick={() => setEnd(firstEnd)}
        />
      )}
      <IconButton
        icon={ChevronLeft}
        label={`Earlier ${unit}`}
        disabled={start === 0}
        onClick={() => setEnd(Math.max(start, FRAMES_TO_A_PAGE))}
      />
      <IconButton
        icon={ChevronRight}
        label={`Later ${unit}`}
        disabled={end === length}
        onClick={() => setEnd(Math.min(length, end + FRAMES_TO_A_PAGE))}
      />
      {isLong && (
        <IconButton
          icon={ChevronLast}
          label="To the detection"
          disabled={end === length}
          onClick={() => setEnd(length)}
        />
      )}
    </>
  );
  return (
    <Pane label={paneName(design)} {...{ title, tools }}>
      {frames.value ? (
        <ScrollingFrames
          design={design}
          site={siteOf(design.circuit, fault)}
          frames={frames.value}
          markedTime={length}
        />
      ) : (
        <Awaiting computed={frames} doing="Simulating" />
      )}
    </Pane>
  );
}
