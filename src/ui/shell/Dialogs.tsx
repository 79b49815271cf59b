import { lazy, Suspense, type ComponentType, type ReactElement } from 'react';
import { useView, type DialogName } from '../../state/workspace/view';
import { Contained } from '../kit/panels';

const LibraryDialog = lazy(() => import('../library/LibraryDialog'));

const DIALOGS: Readonly<Record<DialogName, ComponentType>> = {
  benchmarks: LibraryDialog,
  library: LibraryDialog,
  projects: LibraryDialog,
  share: lazy(() => import('./ShareDialog')),
  report: lazy(() => import('../report/ReportDialog')),
  help: lazy(() => import('./HelpDialog')),
};

export function Dialogs(): ReactElement | null {
  const name = useView(({ dialog }) => dialog);
  if (!name) return null;
  const Shown = DIALOGS[name];
  return (
    <Contained>
      <Suspense>
        <Shown />
      </Suspense>
    </Contained>
  );
}
