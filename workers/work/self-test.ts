// The tasks of the self-test lab. The design gives only its circuit, which is fully scanned.

import type { Design } from '../../src/engine/circuit/design';
import type { Fault } from '../../src/engine/circuit/faults';
import type { RegisterSetup, SelfTestSetup } from '../../src/engine/formats/documents/self-test-setup';

/** Most visits never need it. */
export const selfTestLab = (): Promise<typeof import('../../src/engine/labs/self-test')> =>
  import('../../src/engine/labs/self-test');

export const SELF_TEST_TASKS = {
  cop: async ({ circuit }: Design, { points }: Pick<SelfTestSetup, 'points'>) => {
    const { cop, pointsOf } = await selfTestLab();
    return cop(circuit, pointsOf(circuit, points));
  },
  firstFailingPattern: async ({ circuit }: Design, setup: SelfTestSetup, fault: Fault) => {
    const { firstDetections, wire } = await selfTestLab();
    return firstDetections(wire(circuit, setup), [fault])[0];
  },
  registerFacts: async (_: Design, setup: RegisterSetup, seed: string) => {
    const { Register, kindOf, periodOf } = await selfTestLab();
    const register = new Register(setup);
    return { kind: kindOf(register), period: periodOf(register, BigInt(seed)) };
  },
  selfTestMoments: async (
    { circuit }: Design,
    setup: SelfTestSetup,
    fault: Fault | null,
    from: number,
    count: number,
  ) => {
    const { momentsOf, wire } = await selfTestLab();
    return momentsOf(wire(circuit, setup), fault, from, count);
  },
  signatureErrors: async (
    { circuit }: Design,
    setup: SelfTestSetup,
    faults: Int32Array,
    withLadder: boolean,
  ) => {
    const { errorsWithLadder, wire } = await selfTestLab();
    return errorsWithLadder(wire(circuit, setup), faults, withLadder);
  },
  writeSelfTest: async ({ circuit }: Design, setup: SelfTestSetup) => {
    const { goldenSignature, wire, writeSelfTest } = await selfTestLab();
    const wiring = wire(circuit, setup);
    return writeSelfTest(wiring, goldenSignature(wiring));
  },
};
