import type { ReactElement, ReactNode } from 'react';
import { version } from '../../../package.json';
import { flipFlopName } from '../../engine/circuit/circuit';
import { ALWAYS_CLOCKED, designName, rolesOf, SCANNED } from '../../engine/circuit/design';
import type { Fault } from '../../engine/circuit/faults';
import { listed, roughly } from '../../engine/support/words';
import { useCircuit, useDesign, useDocument } from '../../state/project/document';
import { useTask } from '../../state/workspace/computed';
import { useCircuitFigures } from '../circuit/figures';
import { Figures } from '../kit/panels';
import { useCycleDecor } from '../partition/Groups';
import { roleName } from '../pictures/roles';
import { SGraphPane } from '../pictures/s-graph/SGraphPane';
import { isSmall } from '../pictures/schematic/laid-out';
import { SchematicPane } from '../pictures/schematic/Schematic';
import { DiagnosisPart } from './DiagnosisPart';
import { LessonPart } from './LessonPart';
import { Part, Picture, Rows } from './parts';
import { PodemPart } from './PodemPart';
import { SelfTestPart } from './SelfTestPart';
import { TestsPart } from './TestsPart';
import { TransitionPart } from './TransitionPart';

const MOST_NAMES = 40;
const MOST_LISTED_LINES = 160;

interface Props {
  /** For the PODEM table. */
  readonly fault: Fault | null;
  /** Whether long lists of vectors and faults are given whole. */
  readonly isComplete: boolean;
  /** The chosen views of the Faults stage. */
  readonly worked?: ReactNode;
}

export function Report({ fault, isComplete, worked }: Props): ReactElement {
  const { name, author, fileName, lesson, source, selfTestPins = [] } = useDocument((document) => document);
  const [circuit, figures] = [useCircuit(), useCircuitFigures()];
  const lines = source.text.split('\n', MOST_LISTED_LINES + 1);
  return (
    <article className="report">
      <h1>{name ?? circuit.name}: testability report</h1>
      <p className="muted">
        {[
          author,
          new Date().toLocaleDateString('en-GB', { dateStyle: 'long' }),
          fileName,
          `Faultlens ${version}`,
        ]
          .filter(Boolean)
          .join(' · ')}
      </p>
      <Part title="Circuit">
        <Figures figures={figures} />
        <Picture
          caption={
            isSmall(circuit)
              ? 'The schematic.'
              : 'The circuit as blocks. A tag names a further block that a block reads.'
          }
        >
          <SchematicPane follow={-1} />
        </Picture>
      </Part>
      {circuit.flipFlopCount > 0 && <DesignPart />}
      {worked}
      <TestsPart isComplete={isComplete} />
      <TransitionPart />
      <DiagnosisPart />
      {selfTestPins.length > 0 && <SelfTestPart pins={selfTestPins} />}
      {fault !== null && <PodemPart fault={fault} />}
      {lesson && <LessonPart lesson={lesson} />}
      {lines.length <= MOST_LISTED_LINES && (
        <Part title="Source">
          <pre>{source.text}</pre>
        </Part>
      )}
    </article>
  );
}

function DesignPart(): ReactElement {
  const design = useDesign();
  const [shapes, bound] = [useTask('groupShapes', design).value, useTask('bound', design).value?.bound.value];
  const { sGraph } = useCycleDecor();
  const rows = [...design.groups.keys(), SCANNED, ALWAYS_CLOCKED].flatMap((role) => {
    const names = [...rolesOf(design)].flatMap((its, flipFlop) =>
      its === role ? flipFlopName(design.circuit, flipFlop) : [],
    );
    const cycles = role >= 0 && shapes ? (shapes[role].exampleCycle.length > 0 ? 'yes' : 'none') : '';
    return names.length > 0
      ? [
          [
            roleName(role).replaceAll(' ', '\u00a0'),
            names.length,
            cycles,
            <span className="name">{listed(names, MOST_NAMES)}</span>,
          ],
        ]
      : [];
  });
  return (
    <Part title={`Design: ${designName(design)}`}>
      <p>
        Its test length bound is {bound === undefined ? '…' : roughly(bound)}: Hudli and Seth’s estimate of
        the vectors that one fault may need.
      </p>
      <Rows headings={['Role', 'Size', 'Cycles', 'Flip-flops']} rows={rows} />
      <Picture caption="The S-graph. Edges on a group’s cycles are heavy.">
        <SGraphPane decor={sGraph} />
      </Picture>
    </Part>
  );
}
