import * as Dropdown from '@radix-ui/react-dropdown-menu';
import { ChevronDown } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import './overlays.css';

interface MenuProps {
  readonly label: string;
  readonly onOpen?: () => void;
  readonly children: ReactNode;
}

export function Menu({ label, onOpen, children }: MenuProps): ReactElement {
  return (
    <Dropdown.Root modal={false} onOpenChange={(isOpen) => isOpen && onOpen?.()}>
      <Dropdown.Trigger>
        {label} <ChevronDown size={14} />
      </Dropdown.Trigger>
      <MenuContent>{children}</MenuContent>
    </Dropdown.Root>
  );
}

export function MenuContent({ children }: { children: ReactNode }): ReactElement {
  return (
    <Dropdown.Portal>
      <Dropdown.Content className="menu" align="end" sideOffset={4} collisionPadding={8}>
        {children}
      </Dropdown.Content>
    </Dropdown.Portal>
  );
}

interface ItemProps {
  readonly label: string;
  readonly detail?: string;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
}

export function MenuItem({ label, detail, disabled, onSelect }: ItemProps): ReactElement {
  return (
    <Dropdown.Item className="menu-item" textValue={label} {...{ disabled, onSelect }}>
      {label}
      {detail && <small>{detail}</small>}
    </Dropdown.Item>
  );
}

export function MenuHeading({ children }: { children: ReactNode }): ReactElement {
  return <Dropdown.Label className="menu-heading">{children}</Dropdown.Label>;
}
