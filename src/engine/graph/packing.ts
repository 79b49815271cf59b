// Integer programming, by HiGHS, which is loaded on first use.

import type { Highs } from 'highs';

/** Set as many binary variables as possible, where each row allows only so many of its own. */
export interface Packing {
  readonly variableCount: number;
  readonly rows: readonly { readonly variables: readonly number[]; readonly atMost: number }[];
  /** The variables set in a known solution. */
  readonly known: readonly number[];
  /** Branch-and-bound nodes: a limit in work, so that the result is the same on every machine. */
  readonly nodeLimit: number;
}

export interface PackingResult {
  readonly chosen: readonly number[];
  /** No solution sets more variables than this. */
  readonly upperBound: number;
}

let loading: Promise<Highs> | undefined;

export async function solvePacking({
  variableCount,
  rows,
  known,
  nodeLimit,
}: Packing): Promise<PackingResult> {
  const highs = await (loading ??= import('highs').then(({ default: load }) => load()));
  const variables = Array.from({ length: variableCount }, (_, index) => `x${index}`);
  const constraints = rows.map(
    (row) => `${row.variables.map((index) => variables[index]).join(' + ')} <= ${row.atMost}`,
  );
  const data = [
    'Maximize',
    variables.join(' + '),
    'Subject To',
    ...constraints,
    'Binary',
    ...variables,
    'End',
  ].join('\n');
  return highs.withModel({ format: 'lp', data }, (model) => {
    // The local search has supplied a good solution, so the solver's effort goes into the bound.
    model.options.set({
      output_flag: false,
      mip_max_nodes: nodeLimit,
      mip_rel_gap: 0,
      mip_heuristic_effort: 0,
      mip_pscost_minreliable: 0,
      mip_heuristic_run_rins: false,
      mip_heuristic_run_rens: false,
      mip_heuristic_run_root_reduced_cost: false,
      mip_heuristic_run_feasibility_jump: false,
    });
    const start = new Float64Array(variableCount);
    for (const index of known) start[index] = 1;
    model.setSolution({ colValue: start });
    model.run();
    const bound = Number(model.info.get('mip_dual_bound'));
    const { colValue } = model.getSolution();
    return {
      chosen: [...variables.keys()].filter((index) => colValue[index] > 0.5),
      upperBound:
        bound >= known.length - 0.5 ? Math.min(variableCount, Math.floor(bound + 1e-4)) : variableCount,
    };
  });
}
