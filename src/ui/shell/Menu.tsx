import * as Dropdown from '@radix-ui/react-dropdown-menu';
import { ChevronDown } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

export function Menu({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <Dropdown.Root modal={false}>
      <Dropdown.Trigger>
        {label} <ChevronDown size={14} />
      </Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content className="menu" align="end" sideOffset={4} collisionPadding={8}>
          {children}
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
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
