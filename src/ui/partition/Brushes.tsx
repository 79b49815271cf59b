import { MousePointer2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { flipFlopAt, flipFlopNet } from '../../engine/circuit/circuit';
import { ALWAYS_CLOCKED, SCANNED } from '../../engine/circuit/design';
import { range } from '../../engine/support/lists';
import { paint, useDesign } from '../../state/project/document';
import { selectLine, useSelection } from '../../state/workspace/selection';
import { setView, useView } from '../../state/workspace/view';
import { useShortcuts } from '../kit/hooks';
import { Section } from '../kit/panels';
import { roleClass, roleMark, roleName } from '../pictures/roles';
import { Tip } from '../kit/Tip';
import './brushes.css';

/** The palette of roles, and the keys that go with it. */
export function Brushes(): ReactElement {
  const { circuit, groups } = useDesign();
  const brush = useView((view) => view.brush);
  const selected = useSelection(({ net }) => (net < 0 ? -1 : flipFlopAt(circuit, net)));
  const press = (role: number) => (): void => {
    if (selected >= 0) paint([selected], role);
    setView({ brush: role });
  };
  const move = (by: number) => (): void => {
    const count = circuit.flipFlopCount;
    if (count > 0) selectLine(flipFlopNet(circuit, (Math.max(selected, -by) + by + count) % count));
  };
  useShortcuts({
    ...Object.fromEntries(range(9).map((group) => [group + 1, press(group)])),
    s: press(SCANNED),
    a: press(ALWAYS_CLOCKED),
    '[': move(-1),
    ']': move(1),
  });

  return (
    <Section title="Paint">
      <div className="brushes" role="group" aria-label="Brush">
        <Tip text="Select, without painting">
          <button aria-label="Select" aria-pressed={brush === null} onClick={() => setView({ brush: null })}>
            <MousePointer2 size={14} />
          </button>
        </Tip>
        {[...range(Math.max(groups.length + 1, (brush ?? 0) + 1)), SCANNED, ALWAYS_CLOCKED].map((role) => (
          <Tip key={role} text={`Paint ${roleName(role)}`}>
            <button
              className={roleClass(role)}
              aria-label={`Paint ${roleName(role)}`}
              aria-pressed={brush === role}
              onClick={() => setView({ brush: role })}
            >
              {roleMark(role)}
            </button>
          </Tip>
        ))}
      </div>
      <p className="muted">
        {brush === null
          ? 'Pick a brush, or select a flip-flop and press its new number.'
          : `Click or drag over flip-flops to paint them: ${roleName(brush)}.`}
      </p>
    </Section>
  );
}
