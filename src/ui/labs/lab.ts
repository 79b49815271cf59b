import type { ReactElement } from 'react';

export interface LabProps {
  /** The choice of lab, which each lab puts at the start of its own bar. */
  readonly switcher: ReactElement;
}
