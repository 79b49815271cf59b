import { useState, type ReactElement } from 'react';
import { AID_NAMES, AIDS, type Aid } from '../../../engine/formats/documents/aids';
import { Checkbox } from '../../kit/controls';
import { Tip } from '../../kit/Tip';

interface TextProps {
  readonly label: string;
  readonly value: string;
  readonly rows?: number;
  readonly placeholder?: string;
  /** A text that is refused stays in the box, under the reason that this returns. */
  readonly onChange: (value: string) => string | void;
}

export function TextField({ label, value, rows, placeholder, onChange }: TextProps): ReactElement {
  const [refused, setRefused] = useState<{ text: string; reason: string } | null>(null);
  const common = {
    ...{ 'aria-label': label, 'aria-invalid': refused !== null, placeholder },
    value: refused?.text ?? value,
    onBlur: () => setRefused(null),
    onChange: ({ target: { value: text } }: { target: { value: string } }) => {
      const reason = onChange(text);
      setRefused(reason ? { text, reason } : null);
    },
  };
  return (
    <div className="text-field">
      <span className="muted">{label}</span>
      {rows ? <textarea rows={rows} {...common} /> : <input type="text" {...common} />}
      {refused && (
        <span className="error" role="alert">
          {refused.reason}
        </span>
      )}
    </div>
  );
}

interface DecimalProps {
  readonly label: string;
  readonly value: number;
  readonly onChange: (value: number) => void;
}

/** Half-typed text stays in the box. */
export function DecimalInput({ label, value, onChange }: DecimalProps): ReactElement {
  const [draft, setDraft] = useState<string | null>(null);
  return (
    <input
      type="number"
      aria-label={label}
      min={0}
      step="any"
      value={draft ?? value}
      onBlur={() => setDraft(null)}
      onChange={({ target }) => {
        setDraft(target.value);
        if (target.value !== '' && target.validity.valid) onChange(target.valueAsNumber);
      }}
    />
  );
}

export function toggled<Item>(
  all: readonly Item[],
  chosen: readonly Item[],
  item: Item,
  isIn: boolean,
): Item[] {
  return all.filter((each) => (each === item ? isIn : chosen.includes(each)));
}

interface AidsProps {
  readonly without?: readonly Aid[];
  readonly onChange: (without: Aid[]) => void;
}

export function AidsField({ without = [], onChange }: AidsProps): ReactElement {
  return (
    <fieldset>
      <legend className="muted">Aids that students may use</legend>
      {AID_NAMES.map((aid) => (
        <Checkbox
          key={aid}
          checked={!without.includes(aid)}
          onChange={(isAllowed) => onChange(toggled(AID_NAMES, without, aid, !isAllowed))}
        >
          <Tip text={AIDS[aid].covers}>
            <span className="term">{AIDS[aid].label}</span>
          </Tip>
        </Checkbox>
      ))}
      <p className="muted">This holds on this page only. Use on another page is recorded in the marks.</p>
    </fieldset>
  );
}
