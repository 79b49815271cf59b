import { makeDesign, type Design } from '../engine/circuit/design';
import type { Recipe } from '../engine/dft/recipe';
import { reportFailure, tracked } from './activity';
import { workers } from './computed';
import { changePlan, currentDocument, plainDesign } from './document';

/** The open circuit's design for a recipe, or null if the circuit changed or the work was cancelled. */
export async function designFor(recipe: Omit<Recipe, 'start'>): Promise<Design | null> {
  const { circuit, start } = currentDocument().design;
  const work = workers.analysis.runTask('planFor', plainDesign(circuit), { ...recipe, start });
  const plan = await tracked('Partitioning', () => workers.analysis.terminate(), work).catch(
    reportFailure('Partitioning'),
  );
  return plan && currentDocument().design.circuit === circuit ? makeDesign(circuit, plan) : null;
}

export async function adoptRecipe(recipe: Omit<Recipe, 'start'>): Promise<void> {
  const design = await designFor(recipe);
  if (design) changePlan(design);
}
