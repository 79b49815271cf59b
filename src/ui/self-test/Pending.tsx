import type { ReactElement } from 'react';
import { Empty } from '../kit/panels';

/** Stands in for a job's result. Without a record the job has failed, or the user has dropped it. */
export function Pending({
  isListed,
  doing,
  resume,
}: {
  isListed: boolean;
  doing: string;
  resume: () => void;
}): ReactElement {
  if (isListed)
    return (
      <div className="empty late" aria-busy>
        {doing}…
      </div>
    );
  return (
    <Empty>
      <button className="late" onClick={resume}>
        Run again
      </button>
    </Empty>
  );
}
