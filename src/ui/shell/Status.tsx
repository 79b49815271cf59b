import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { dismiss, useActivity } from '../../state/workspace/activity';
import { IconButton } from '../kit/controls';

/** Running work, which fades in only after half a second, and messages. */
export function Status(): ReactElement {
  const { activities, notices } = useActivity();
  return (
    <div className="status" data-busy={activities.length > 0}>
      {activities.map(({ id, label, cancel }) => (
        <div key={id} className="toast late" role="status">
          <span className="spinner" /> {label}
          <button onClick={cancel}>Cancel</button>
        </div>
      ))}
      {notices.map(({ id, text, action, holds }) => (
        <div key={id} className="toast notice" role="alert">
          <span>{text}</span>
          {action && <button onClick={() => (holds || dismiss(id), action.run())}>{action.label}</button>}
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(id)} />
        </div>
      ))}
    </div>
  );
}
