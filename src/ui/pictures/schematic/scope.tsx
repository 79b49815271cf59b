import { useCircuit } from '../../../state/project/document';
import { allNets } from './laid-out';

export const useScope = (): readonly number[] => allNets(useCircuit());
