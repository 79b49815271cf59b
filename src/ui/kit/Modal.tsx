import * as Dialog from '@radix-ui/react-dialog';
import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { setView } from '../../state/workspace/view';
import { classes } from './text';
import './overlays.css';

interface Props {
  readonly title: string;
  readonly description: ReactNode;
  readonly tools?: ReactNode;
  readonly isLarge?: boolean;
  readonly children: ReactNode;
}

export const closeDialog = (): void => setView({ dialog: null });

/** The frame of whichever dialog the view names. */
export function Modal({ title, description, tools, isLarge, children }: Props): ReactElement {
  return (
    <Dialog.Root open onOpenChange={closeDialog}>
      <Dialog.Portal>
        <Dialog.Overlay className="overlay" />
        <Dialog.Content
          className={classes('dialog', isLarge && 'large')}
          onInteractOutside={(event) =>
            (event.target as Element).closest('.status') && event.preventDefault()
          }
        >
          <header>
            <Dialog.Title>{title}</Dialog.Title>
            <div className="tools">
              {tools}
              <Dialog.Close className="icon-button" aria-label="Close">
                <X size={16} />
              </Dialog.Close>
            </div>
          </header>
          <Dialog.Description className="muted">{description}</Dialog.Description>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
