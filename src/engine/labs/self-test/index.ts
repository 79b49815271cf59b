// What the workers load when a self-test is first asked for.

export { cop } from '../../measures/cop';
export { errorsWithLadder, findAliasing } from './aliasing';
export { momentsOf } from './moments';
export { kindOf, periodOf } from './period';
export { findTestPoints } from './point-search';
export { Register } from './register';
export { faultsOf, firstDetections } from './running';
export { goldenSignature } from './signatures';
export { studySelfTest } from './study';
export { writeSelfTest } from './verilog';
export { obstacleTo, pointsOf, wire } from './wiring';
