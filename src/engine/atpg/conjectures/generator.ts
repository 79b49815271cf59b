import { isCombinational } from '../../circuit/design';
import type { Generator } from '../attack';
import { confirm } from '../pdr/confirm';
import type { Cube, Question } from '../pdr/facts';
import { settle, whetherItActs, whetherItShows } from '../pdr/generator';
import type { PdrResult } from '../pdr/pdr';
import { Purse } from '../purse';
import { Conjecturer } from './conjecturer';

/** A test or an invariant for each target in turn. Effort counts propagations. */
export const conjectureGenerator: Generator = (workbench) => {
  const { design, attack, random, shouldStop } = workbench;
  if (isCombinational(design)) return;
  const conjecturer = new Conjecturer(design, attack.history, random, shouldStop);
  const confirmed = new Set<Cube>();
  const purse = new Purse(attack.effort);
  for (const fault of workbench.openTargets()) {
    if (purse.isEmpty) return;
    let spent = 0;
    const ask = (question: Question): PdrResult => {
      const result = conjecturer.ask(question, attack.effort);
      spent += result.spent;
      return result;
    };
    const [acts, shows] = [whetherItActs(design, fault), whetherItShows(design, fault)];
    const result = acts && ask(acts);
    if (acts && result?.verdict === 'invariant' && confirm(design, acts, result.invariant, confirmed))
      workbench.prove(fault, 'never-acts');
    else settle(workbench, shows, ask(shows), ask);
    purse.pay(spent, !workbench.isOpen(fault));
  }
};
