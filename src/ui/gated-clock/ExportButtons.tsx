import type { ReactElement } from 'react';
import { writeVariant } from '../../engine/labs/gated-clock/export';
import type { Machine } from '../../engine/labs/gated-clock/machine';
import { download } from '../../state/project/download';

export function ExportButtons({ machine, suffix }: { machine: Machine; suffix: string }): ReactElement {
  const save = (extension: string): void => {
    const fileName = `${machine.circuit.name}_${suffix}${extension}`;
    download(fileName, writeVariant(machine, fileName));
  };
  return (
    <div className="button-row">
      <button onClick={() => save('.bench')}>Save .bench</button>
      <button onClick={() => save('.v')}>Save Verilog</button>
    </div>
  );
}
