// Changing the source of the open circuit.

import type { Circuit } from '../../engine/circuit/circuit';
import { carriedOver } from '../../engine/circuit/design';
import { writeBench } from '../../engine/formats/netlists/bench';
import { readFaultList, writeFaultList } from '../../engine/formats/tests/fault-list';
import { notify, reportFailure } from '../workspace/activity';
import { change, currentDocument, hasErrors, useHistory } from './document';
import { readSource } from './reading';
import { restoreTests, savedTestsOf } from './saved-tests';

const TYPING_PAUSE_MS = 200;
/** Edits closer together than this undo as one. */
const TYPING_BURST_MS = 1500;

let typing = { burst: 0, at: 0, timer: 0 };

/** The text is kept at once; the circuit follows when typing pauses and the text has no errors. */
export function editSource(text: string): void {
  clearTimeout(typing.timer);
  const burst = Date.now() - typing.at > TYPING_BURST_MS ? typing.burst + 1 : typing.burst;
  change({ text }, `typing ${burst}`);
  typing = { burst, at: Date.now(), timer: window.setTimeout(reread, TYPING_PAUSE_MS) };
}

export function pickTop(top: string): void {
  change({ top });
  reread();
}

export function reread(): void {
  follow().catch(reportFailure('Reading'));
}

async function follow(): Promise<void> {
  const { text, fileName, top } = currentDocument();
  // An edit may have renamed the module that was picked.
  const source = {
    fileName,
    text,
    top: top !== undefined && text.split(/[\s\\(#;"]/).includes(top) ? top : undefined,
  };
  const { value: circuit, problems } = await readSource(source);
  const present = currentDocument();
  if (present.text !== text || present.top !== top) return;
  const { design, pins, faultList } = present;
  const simulateTests = circuit && carryTests(design.circuit, circuit);
  const carried = circuit && {
    source,
    design: carriedOver(design, circuit),
    pins: pins.map((each) => carriedOver(each, circuit)),
    faultList:
      faultList && (readFaultList(writeFaultList(faultList, design.circuit), circuit).value ?? undefined),
  };
  if (faultList && carried && !carried.faultList)
    notify('Your fault list no longer fits the circuit, so all faults are used. Undo brings it back.');
  // This completes the edit and is no undo step of its own.
  useHistory.setState({ present: { ...present, problems, ...carried } });
  simulateTests?.();
}

/** Tests outlive an edit to comments or spacing. */
function carryTests(before: Circuit, circuit: Circuit): (() => void) | null {
  const tests = savedTestsOf(before);
  if (tests.length === 0) return null;
  if (writeBench(before) === writeBench(circuit)) return restoreTests(circuit, tests);
  notify('The generated tests were for the circuit before this edit. Undo brings them back.');
  return null;
}

// Undo, redo and a saved project can bring back a text whose reading was overtaken.
useHistory.subscribe(({ present, gesture }, before) => {
  const isUnread = present && present.text !== present.source.text && !hasErrors(present);
  const isOther = present?.text !== before.present?.text || present?.home !== before.present?.home;
  if (isUnread && isOther && gesture === null) reread();
});
