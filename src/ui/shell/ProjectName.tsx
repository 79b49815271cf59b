import { Pencil } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useCircuit, useDocument } from '../../state/project/document';
import { renameProject } from '../../state/project/saving';
import { useView } from '../../state/workspace/view';

/** The project's name, or else its circuit's. A click lets the user change it. */
export function ProjectName(): ReactElement {
  const [circuit, name] = [useCircuit(), useDocument((document) => document.name)];
  const [embedded, visit] = [useView((view) => view.embedded), useDocument(({ home }) => home.visit)];
  const [typed, setTyped] = useState<string | null>(null);
  const shown = <b data-testid="circuit-name">{name ?? circuit.name}</b>;
  if (embedded || visit) return shown;
  if (typed === null) {
    return (
      <button
        className="project-name"
        aria-label={`Rename the project ${name ?? circuit.name}`}
        title="Rename the project"
        onClick={() => setTyped(name ?? circuit.name)}
      >
        {shown}
        <Pencil size={11} />
      </button>
    );
  }
  const finish = (): void => {
    if (typed !== (name ?? circuit.name)) renameProject(typed);
    setTyped(null);
  };
  return (
    <input
      type="text"
      className="project-name"
      aria-label="Project name"
      autoFocus
      maxLength={120}
      value={typed}
      onFocus={({ target }) => target.select()}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={finish}
      onKeyDown={({ key }) => (key === 'Enter' ? finish() : key === 'Escape' && setTyped(null))}
    />
  );
}
