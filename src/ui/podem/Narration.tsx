import { FoldVertical, UnfoldVertical } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { TraceStep, TraceSummary } from '../../engine/atpg/podem/trace';
import { useShortcuts } from '../kit/hooks';
import { keepingAssignmentsWhole } from '../kit/Stepper';
import { classes } from '../kit/text';
import { Term } from '../kit/Tip';
import type { Story } from './story';
import { Transport } from './Transport';

interface Props {
  readonly summary: TraceSummary;
  readonly step: TraceStep;
  readonly story: Story;
  readonly onChange: (index: number) => void;
  /** What may be done about the ending. */
  readonly children: ReactNode;
}

/** The step's sentence, and the controls that move through the search. */
export function Narration({ summary, step, story, onChange, children }: Props): ReactElement {
  const { wrongTurn, guidedFrom } = summary;
  const isGuided = step.index >= guidedFrom;
  const { open } = story;
  const close = story.close && (() => onChange(story.close?.() ?? step.index));
  useShortcuts({ o: () => open?.(), 'Shift+o': () => close?.() });
  return (
    <footer className={classes('narration', isGuided && 'guided')} data-step={step.index}>
      <div className="telling">
        <p aria-live="polite">
          {isGuided && (
            <span className="guided-label">
              <Term name="guided">Guided</Term>
            </span>
          )}
          <span data-testid="sentence">{keepingAssignmentsWhole(step.sentence)}</span>
          {step.remark && <span className="remark">{step.remark}</span>}
        </p>
        <div className="actions">
          {open && (
            <button onClick={open}>
              <UnfoldVertical size={14} /> Unfold
            </button>
          )}
          {close && (
            <button onClick={close}>
              <FoldVertical size={14} /> Fold again
            </button>
          )}
          {step.remark && wrongTurn && step.outline !== 'end' && (
            <button onClick={() => onChange(isGuided ? wrongTurn.unaided : wrongTurn.guided)}>
              {isGuided ? 'See it unaided' : 'See it guided'}
            </button>
          )}
          {children}
        </div>
      </div>
      <Transport {...{ summary, story, onChange }} />
    </footer>
  );
}
