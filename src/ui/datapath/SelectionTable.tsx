import type { ReactElement, ReactNode } from 'react';
import { flipFlopName } from '../../engine/circuit/circuit';
import { makeDesign, planOf } from '../../engine/circuit/design';
import type { Preselection } from '../../engine/dft/preselection';
import { datapathOf, registersOf } from '../../engine/rtl/datapath';
import type { ScanSelection, Trial } from '../../engine/labs/datapath/scan-selection';
import { sum } from '../../engine/support/lists';
import { listed } from '../../engine/support/words';
import { changePlan, useDesign } from '../../state/project/document';
import { Pane } from '../kit/panels';
import { SaveTable } from '../kit/saving';
import { shortened } from '../kit/text';
import { Term } from '../kit/Tip';
import { SEARCH_NAMES } from './SearchChart';

interface Row extends Pick<Trial, 'scan' | 'detected'> {
  readonly name: ReactNode;
  readonly trials: readonly Trial[];
  readonly wideningRuns?: number;
  /** Only in a row of dropping; false if its limit cut it off. */
  readonly triedAll?: boolean;
}

/** A longer chain is named under the pointer. */
const MOST_NAMED = 2;

const secondsOf = (trials: readonly Trial[]): number => sum(trials.map(({ seconds }) => seconds));

/** "40% less", or "12% more" where preselection cost something. */
function gain(before: number, after: number): string {
  const change = before > 0 ? Math.round((100 * Math.abs(before - after)) / before) : 0;
  return change === 0 ? 'the same' : `${change}% ${after < before ? 'less' : 'more'}`;
}

/** The paper's Table 1, for the open design. */
export function SelectionTable({
  selection,
  preselection,
}: {
  selection: ScanSelection;
  preselection?: Preselection;
}): ReactElement {
  const design = useDesign();
  const { circuit, start } = design;
  const datapath = datapathOf(circuit) ?? [];
  const { searches, cycleBreaking, fullScanDetected } = selection;
  const rows: Row[] = [
    ...searches.flatMap(({ candidates, scan, trials, wideningRuns, dropping, isDone }) => [
      { name: SEARCH_NAMES[candidates], scan, trials, wideningRuns, detected: fullScanDetected },
      ...(dropping && dropping.trials.length > 0
        ? [
            {
              name: <Term name="dropping">then dropping members</Term>,
              ...dropping,
              triedAll: dropping.triedAll || !isDone,
              detected: fullScanDetected,
            },
          ]
        : []),
    ]),
    ...(cycleBreaking ? [{ name: 'Cycle breaking', ...cycleBreaking, trials: [cycleBreaking] }] : []),
  ];
  const [rtl, all] = ['rtl', 'all'].map((kind) =>
    searches.find(({ candidates, isDone }) => candidates === kind && isDone),
  );
  const namesOf = (scan: readonly number[]): string[] => scan.map((each) => flipFlopName(circuit, each));
  const registers = registersOf(datapath);
  const counts =
    preselection &&
    `${registers.length} registers, ${preselection.untestable.length} not testable, ${preselection.forced.length + preselection.breaking.length} preselected`;
  return (
    <Pane label="Results" tools={<span className="muted">{counts}</span>}>
      <div className="scroller" tabIndex={0}>
        <table className="plain wide selections" aria-label="Scan selections compared">
          <thead>
            <tr>
              {[
                'Selection',
                ...(preselection ? ['Scan registers'] : []),
                'Scan flip-flops',
                'Detected',
                'Generator runs',
                'Time',
              ].map((title) => (
                <th key={title}>{title}</th>
              ))}
              <td className="actions">
                <SaveTable label="scan selections" />
              </td>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ name, scan, trials, detected, wideningRuns = 0, triedAll }, index) => (
              <tr key={index} className={triedAll === undefined ? undefined : 'dropping'}>
                <th>{name}</th>
                {preselection && (
                  <td>
                    {
                      registers.filter((register) =>
                        datapath[register].flipFlops.some((each) => scan.includes(each)),
                      ).length
                    }
                  </td>
                )}
                <td title={listed(namesOf(scan), 200)}>
                  {scan.length <= MOST_NAMED && (
                    <span className="name muted">
                      {namesOf(scan)
                        .map((each) => shortened(each))
                        .join(', ')}{' '}
                    </span>
                  )}
                  {`${scan.length} of ${circuit.flipFlopCount}`}
                </td>
                <td
                  className={detected < fullScanDetected ? 'error' : undefined}
                >{`${detected} of ${fullScanDetected}`}</td>
                <td>
                  {wideningRuns > 0 && <span className="muted">{wideningRuns} to widen + </span>}
                  {triedAll === false && <span className="muted">cut off at </span>}
                  {trials.length - wideningRuns}
                </td>
                <td>{secondsOf(trials).toFixed(1)} s</td>
                <td>
                  {String(design.scan) === String(scan) ? (
                    <span className="muted">current</span>
                  ) : (
                    <button onClick={() => changePlan(planOf(makeDesign(circuit, { scan, start })))}>
                      Adopt
                    </button>
                  )}
                </td>
              </tr>
            ))}
            {rtl && all && (
              <tr>
                <th>Preselection takes</th>
                <td />
                <td>{gain(all.scan.length, rtl.scan.length)}</td>
                <td />
                <td>{gain(all.trials.length, rtl.trials.length)}</td>
                <td>{gain(secondsOf(all.trials), secondsOf(rtl.trials))}</td>
                <td />
              </tr>
            )}
          </tbody>
        </table>
      </div>
    </Pane>
  );
}
