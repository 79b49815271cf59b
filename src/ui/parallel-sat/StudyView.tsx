import type { ReactElement } from 'react';
import type { LabSettings } from '../../engine/labs/parallel-sat/study';
import { longTailOf, tableRows, type Study } from '../../engine/labs/parallel-sat/table';
import { Empty, Pane, Split } from '../kit/panels';
import { cellOf, SaveTable } from '../kit/saving';
import { LongTailView } from './LongTailView';

export function StudyView({ study, settings }: { study?: Study; settings: LabSettings }): ReactElement {
  if (!study)
    return (
      <Empty>
        <p>
          Press “Solve the hard faults” for the paper’s Table 1 on this circuit. The example “Twin adders” has
          some.
        </p>
      </Empty>
    );
  if (study.hardFaults.length === 0)
    return (
      <Empty>
        <p>
          PODEM settles every fault within {settings.backtracks} backtracks, so none is hard. Lower that
          limit, or open the example “Twin adders”.
        </p>
      </Empty>
    );
  const [heading, ...rows] = tableRows(study, settings);
  const model = longTailOf(study);
  return (
    <Split share={50}>
      <Pane
        label={settings.simulated ? 'Table 1, simulated' : 'Table 1, on real workers'}
        tools={
          <SaveTable label="hard faults" rows={() => [heading, ...rows].map((row) => row.map(cellOf))} />
        }
      >
        <div className="scroller">
          <table className="plain ruled" aria-label="Table 1">
            <thead>
              <tr>
                {heading.map((cell, column) => (
                  <th key={column}>{cell}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(([label, ...cells]) => (
                <tr key={label}>
                  <th scope="row">{label}</th>
                  {cells.map((cell, column) => (
                    <td key={column}>{cell}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </Pane>
      {model && <LongTailView {...{ model, settings }} />}
    </Split>
  );
}
