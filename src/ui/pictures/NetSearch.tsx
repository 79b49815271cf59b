import { useId, useMemo, useState, type ReactElement } from 'react';
import type { Circuit } from '../../engine/circuit/circuit';
import { useCircuit } from '../../state/project/document';
import './pickers.css';

const MOST_SUGGESTIONS = 30;

interface Props {
  readonly label: string;
  readonly onPick: (net: number) => void;
  /** By default the document's. */
  readonly circuit?: Circuit;
}

/** Finds a net by any part of its name. Enter, or a click on a suggestion, picks it. */
export function NetSearch({ label, onPick, circuit }: Props): ReactElement {
  const own = useCircuit();
  const { names } = circuit ?? own;
  const [query, setQuery] = useState('');
  const listId = useId();
  const matches = useMemo(() => {
    const wanted = query.trim().toLowerCase();
    if (wanted === '') return [];
    const found = names.filter((name) => name.toLowerCase().includes(wanted));
    return found
      .sort((a, b) => Number(b === query) - Number(a === query) || a.length - b.length)
      .slice(0, MOST_SUGGESTIONS);
  }, [names, query]);
  const pick = (name: string | undefined): void => {
    if (name === undefined) return;
    onPick(names.indexOf(name));
    setQuery('');
  };
  return (
    <>
      <input
        type="search"
        className="net-search"
        aria-label={label}
        aria-invalid={query !== '' && matches.length === 0}
        placeholder={label}
        list={listId}
        value={query}
        onKeyDown={({ key, currentTarget }) => {
          if (key !== 'Enter' || matches.length === 0) return;
          pick(matches[0]);
          // The page's keys then act on what was found.
          currentTarget.blur();
        }}
        onChange={({ target: { value }, nativeEvent }) => {
          const wasTyped = /^(insert(?!Replacement)|delete)/.test(
            (nativeEvent as InputEvent).inputType ?? '',
          );
          if (!wasTyped && names.includes(value)) pick(value);
          else setQuery(value);
        }}
      />
      <datalist id={listId}>
        {matches.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}
