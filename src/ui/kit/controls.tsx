import type { LucideIcon } from 'lucide-react';
import { useId, useState, type ReactElement, type ReactNode } from 'react';
import { Tip } from './Tip';
import './controls.css';

interface IconButtonProps {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly shortcut?: string;
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

export function IconButton({
  icon: Icon,
  label,
  shortcut,
  disabled,
  onClick,
}: IconButtonProps): ReactElement {
  return (
    <Tip text={shortcut ? `${label} (${shortcut})` : label}>
      <button className="icon-button" aria-label={label} disabled={disabled} onClick={onClick}>
        <Icon size={16} />
      </button>
    </Tip>
  );
}

interface ChoiceProps<Value> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly (readonly [Value, string])[];
  readonly onChange: (value: Value) => void;
}

/** A row of buttons of which one is pressed. */
export function Segmented<Value>({ label, value, options, onChange }: ChoiceProps<Value>): ReactElement {
  return (
    <div className="segmented" role="group" aria-label={label}>
      {options.map(([option, text], index) => (
        <button key={index} aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </div>
  );
}

export function Select<Value>({ label, value, options, onChange }: ChoiceProps<Value>): ReactElement {
  const chosen = options.findIndex(([option]) => option === value);
  return (
    <select
      aria-label={label}
      value={chosen}
      onChange={(event) => onChange(options[event.target.selectedIndex][0])}
    >
      {options.map(([, text], index) => (
        <option key={index} value={index}>
          {text}
        </option>
      ))}
    </select>
  );
}

/** A caption beside a control. */
export function Field({ caption, children }: { caption: ReactNode; children: ReactNode }): ReactElement {
  return (
    <div className="field">
      <span>{caption}</span>
      {children}
    </div>
  );
}

interface NumberProps {
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly onChange: (value: number) => void;
}

/** Half-typed text stays in the box; only whole numbers in range are passed on. */
export function NumberInput({ label, value, min, max, onChange }: NumberProps): ReactElement {
  const [draft, setDraft] = useState<string | null>(null);
  return (
    <input
      type="number"
      aria-label={label}
      {...{ min, max }}
      value={draft ?? value}
      onBlur={() => setDraft(null)}
      onChange={({ target }) => {
        setDraft(target.value);
        if (target.value !== '' && target.validity.valid) onChange(target.valueAsNumber);
      }}
    />
  );
}

export function Checkbox({
  checked,
  onChange,
  children,
}: {
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: ReactNode;
}): ReactElement {
  const id = useId();
  return (
    <div className="checkbox">
      <input id={id} type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      <label htmlFor={id}>{children}</label>
    </div>
  );
}

export function Slider({
  label,
  value,
  min,
  max,
  disabled,
  onChange,
}: NumberProps & { disabled?: boolean }): ReactElement {
  return (
    <>
      <input
        type="range"
        aria-label={label}
        {...{ min, max, value, disabled }}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      <b className="counter">{value}</b>
    </>
  );
}
