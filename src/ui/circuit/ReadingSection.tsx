import { useRef, type ReactElement } from 'react';
import { datapathOf, isFromVerilog } from '../../engine/rtl/datapath';
import { hasErrors, useCircuit, useDocument } from '../../state/project/document';
import { changeReading, pickTop } from '../../state/project/editing';
import { addCellFiles, removeCells } from '../../state/project/opening';
import { setView } from '../../state/workspace/view';
import { Field, Select } from '../kit/controls';
import { Section } from '../kit/panels';
import './reading.css';

/** What was assumed in reading the source, and the ways to read it otherwise. */
export function ReadingSection(): ReactElement | null {
  const [circuit, isBroken] = [useCircuit(), useDocument(hasErrors)];
  const { mux = 'zero-first', reader, cells = [], problems } = useDocument((document) => document);
  // With errors the circuit is an earlier one, perhaps of another file.
  const [verilog, notes] = [
    !isBroken && isFromVerilog(circuit) ? circuit : null,
    isBroken ? [] : (circuit.notes ?? []),
  ];
  const takesCells =
    cells.length > 0 ||
    [...notes, ...problems.map(({ message }) => message)].some((text) => /\bcells?\b/.test(text));
  if (!verilog && !takesCells && !reader && notes.length === 0) return null;
  return (
    <Section title="How it was read">
      <div className="reading">
        {verilog && (
          <Field caption="Top module">
            <Select
              label="Top module"
              value={verilog.top}
              options={verilog.modules.map((name) => [name, name] as const)}
              onChange={pickTop}
            />
          </Field>
        )}
        {verilog && !verilog.datapath && <p className="muted">Read gate for gate.</p>}
        {notes.map((note) => (
          <p key={note}>{note}</p>
        ))}
        {circuit.hasMultiplexer && !isBroken && (
          <Field caption="MUX(s, a, b)">
            <Select<typeof mux>
              label="Order of a MUX’s pins"
              value={mux}
              options={[
                ['zero-first', 'b if s'],
                ['one-first', 'a if s (ABC)'],
              ]}
              onChange={(order) => changeReading({ mux: order })}
            />
          </Field>
        )}
        {reader && (
          <p className="callout">
            An earlier release saved this project, and it is read as it was then. That may leave out gates.
            <button onClick={() => changeReading({ reader: undefined })}>Read it as written</button>
          </p>
        )}
        {cells.map(({ fileName }) => (
          <p key={fileName} className="cell-library">
            <span className="name">{fileName}</span>
            <button className="link" aria-label={`Remove ${fileName}`} onClick={() => removeCells(fileName)}>
              Remove
            </button>
          </p>
        ))}
        <div className="button-row">
          {verilog && datapathOf(circuit) && (
            <button onClick={() => setView({ stage: 'labs', lab: 'datapath' })}>Show the datapath</button>
          )}
          {takesCells && <AddLibrary />}
        </div>
      </div>
    </Section>
  );
}

function AddLibrary(): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button onClick={() => picker.current?.click()}>Add a cell library…</button>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        aria-label="Cell library"
        onChange={({ target }) => {
          void addCellFiles([...(target.files ?? [])]);
          target.value = '';
        }}
      />
    </>
  );
}
