import type { ReactElement, ReactNode } from 'react';
import { keepingAssignmentsWhole, Stepper, type Player } from '../../kit/Stepper';
import './shared.css';

/** A step's sentence above the controls. `children` are further buttons. */
export function Telling({
  sentence,
  player,
  children,
}: {
  sentence: string;
  player: Player;
  children?: ReactNode;
}): ReactElement {
  return (
    <footer className="narration low">
      <div className="telling">
        <p aria-live="polite" data-testid="sentence">
          {keepingAssignmentsWhole(sentence)}
        </p>
      </div>
      <Stepper player={player}>{children}</Stepper>
    </footer>
  );
}
