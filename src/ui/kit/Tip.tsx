import * as Tooltip from '@radix-ui/react-tooltip';
import type { ReactElement, ReactNode } from 'react';
import { GLOSSARY, type TermName } from './glossary';
import './overlays.css';

export function Tip({ text, children }: { text: ReactNode; children: ReactElement }): ReactElement {
  return (
    <Tooltip.Root>
      <Tooltip.Trigger asChild>{children}</Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="tooltip" sideOffset={6} collisionPadding={8}>
          {text}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}

/** A word that explains itself on hover or focus. */
export function Term({ name, children }: { name: TermName; children: ReactNode }): ReactElement {
  return (
    <Tip text={GLOSSARY[name]}>
      <span className="term" tabIndex={0}>
        {children}
      </span>
    </Tip>
  );
}
