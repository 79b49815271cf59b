export { drawFaults } from './chip';
export { readLog } from './log';
export { diagnose, predictedFailures } from './ranking';
export { resolve, separate } from './separation';
