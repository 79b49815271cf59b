import type { ReactElement } from 'react';

/** In characters. A text box lays out every line, in view or not. */
const LONGEST_EDITABLE = 50_000;
const MOST_PROBLEMS = 5;

interface Props {
  /** A plural. */
  readonly label: string;
  readonly text: string;
  readonly placeholder: string;
  readonly rows: number;
  readonly problems?: readonly {
    readonly severity: string;
    readonly line: number;
    readonly message: string;
  }[];
  readonly onChange: (text: string) => void;
}

/** Lines of values to type, with what is wrong in them. */
export function TextBox({ label, text, placeholder, rows, problems = [], onChange }: Props): ReactElement {
  return (
    <>
      {text.length > LONGEST_EDITABLE ? (
        <p className="callout">
          These {label.toLowerCase()} are too long to edit here.
          <button onClick={() => onChange('')}>Clear them</button>
        </p>
      ) : (
        <textarea
          aria-label={label}
          {...{ rows, placeholder }}
          wrap="off"
          spellCheck={false}
          value={text}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
      {problems.slice(0, MOST_PROBLEMS).map(({ severity, line, message }, index) => (
        <p key={index} role="alert" className={severity === 'error' ? 'error' : 'muted'}>
          Line {line}: {message}
        </p>
      ))}
    </>
  );
}
