import type { ReactElement } from 'react';
import type { Machine } from '../../engine/labs/gated-clock/machine';
import { currentDocument } from '../../state/project/document';
import { download } from '../../state/project/download';
import { reportFailure } from '../../state/workspace/activity';
import { request } from '../../state/workspace/computed';

export function ExportButtons({ machine, suffix }: { machine: Machine; suffix: string }): ReactElement {
  const save = (extension: string): void => {
    const fileName = `${machine.circuit.name}_${suffix}${extension}`;
    request('Exporting', 'writeVariant', currentDocument().design, machine, fileName).then(
      (text) => download(fileName, text),
      reportFailure('Exporting'),
    );
  };
  return (
    <div className="button-row">
      <button onClick={() => save('.bench')}>Save .bench</button>
      <button onClick={() => save('.v')}>Save Verilog</button>
    </div>
  );
}
