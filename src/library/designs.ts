import * as model from '../engine/circuit/design';
import { LOCAL_SOLVERS } from '../engine/dft/core-search';
import { withOwnScan } from '../engine/dft/own-scan';
import { choosePlan, METHODS, PLAIN_RECIPE } from '../engine/dft/recipe';
import * as hardware from '../engine/export/hardware';
import { checkChoice, checkText, checkWhole, engineDesign, jobFor, netlistOf, publicDesign } from './bridge';
import type { Circuit, Design, DesignOptions, WriteOptions } from './types';

/** A design of your own. What is left out is as in the netlist: one clock, its own scan chains if any, an unknown start. */
export function makeDesign(circuit: Circuit, choices: Partial<Omit<Design, 'circuit'>> = {}): Design {
  netlistOf(circuit);
  return publicDesign(circuit, engineDesign({ ...choices, circuit }));
}

/** Chooses the clock groups and the scan flip-flops, as `faultlens partition` does. */
export async function chooseDesign(circuit: Circuit, options: DesignOptions = {}): Promise<Design> {
  const netlist = netlistOf(circuit);
  const {
    clocks = PLAIN_RECIPE.clocks,
    method = PLAIN_RECIPE.method,
    width = PLAIN_RECIPE.width,
    scan = PLAIN_RECIPE.scan,
    start = PLAIN_RECIPE.start,
    effort = 1,
  } = options;
  if (clocks !== 'auto') checkWhole('clocks', clocks, 1, 1000);
  checkChoice('method', method, Object.keys(METHODS));
  checkWhole('width', width, 1, 1_000_000);
  checkChoice('scan', scan, ['none', 'cycles', 'full']);
  checkChoice('start', start, model.STARTS);
  checkWhole('effort', effort, 1, 1000);
  const context = { solvers: LOCAL_SOLVERS, job: jobFor(options, () => undefined), effort };
  const { plan } = await choosePlan(netlist, { clocks, method, width, scan, start }, context);
  return publicDesign(circuit, model.makeDesign(netlist, options.scan ? plan : withOwnScan(netlist, plan)));
}

/** The circuit with the design's test hardware in it, as the text of a file of this name: `.blif`, `.v`, or else `.bench`. */
export function writeTestableCircuit(design: Design, fileName: string, { exact }: WriteOptions = {}): string {
  checkText('fileName', fileName);
  return hardware.writeTestableCircuit(engineDesign(design), fileName, exact);
}
