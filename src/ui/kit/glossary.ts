/** One sentence for each term, and for each figure where it comes from. */
export const GLOSSARY = {
  gates:
    'Logic gates in the netlist, inverters and buffers included; flip-flops and constants are not counted.',
  flipFlops: 'Storage elements: each captures its input at a clock edge and holds it until the next.',
  faults:
    'Each stem and fanout branch stuck at 0 or at 1, counting faults that a gate makes equivalent only once.',
  sGraph:
    'The graph with a node for each flip-flop, and an arrow where one feeds another through gates alone.',
  selfLoops: 'Flip-flops that feed themselves through gates alone; partitioning leaves these loops aside.',
  submachines:
    'Strongly connected components of the S-graph: sets of flip-flops that all depend on each other.',
  sequentialDepth:
    'The flip-flops on the longest chain of the S-graph, taking each submachine on the way whole.',
  clockGroup: 'Flip-flops that share a test clock; while it is off they hold their values.',
  cycles:
    'Simple cycles of the S-graph that lie wholly inside the group and any always-clocked flip-flops, self-loops aside; a + means that counting stopped.',
  longestChain:
    'The most flip-flops of the group that feed one another in a row, taking any cycle on the way whole.',
  alwaysClocked: 'A flip-flop in no group is clocked at every step.',
  anySubset: 'A step may pulse any subset of the groups, and not only one group or all of them.',
  scan: 'A scan flip-flop is loaded before every step and read after it, through a shift register.',
  start:
    'What the flip-flops hold before the first step: X (unknown), or 0 after a reset. A resettable circuit can also be put back to 0 before any later step.',
  resets:
    'The vectors that begin with a reset, which puts every flip-flop at 0 in the good and the faulty circuit.',
  pseudo:
    'SI is another partition’s flip-flop seen as an input, SO is what this partition hands on, and DO is an input that nothing captures.',
  detected:
    'Under three-valued simulation of the final sequence, an output is 0 in one circuit and 1 in the other.',
  untestable: 'Proved to have no test; the fault table gives each proof.',
  aborted: 'Neither detected nor proved untestable within the limits.',
  invariant: 'A statement about the flip-flops that is true at the start, and that no step can make false.',
  coverage: 'Detected faults as a share of all faults worked on.',
  vectors: 'Steps in the test sequence; each applies the inputs once and pulses the clocks once.',
  testerCycles: 'Vectors plus the shifts of the scan chain before each vector and after the last.',
  time: 'Seconds from start to result on this machine, with all workers.',
  transitionFault:
    'A line that is slow to rise (↑) or to fall (↓): it still has its old value when the next clock edge comes.',
  transitionFaults:
    'Each stem and fanout branch slow to rise and slow to fall; collapsing joins them only through buffers and inverters.',
  launch:
    'What gives the flip-flops their second values: on capture the circuit’s own logic, and on shift one more shift of the scan chain.',
  launchWithoutState:
    'Without flip-flops the second vector is free, unless the inputs are loaded as a chain and it is the first one shifted.',
  detectedByPair:
    'The first vector gives the line its old value, and the second is a test for the line stuck at that value.',
  pairs:
    'Tests of two vectors each: the first settles at leisure, and the second is applied and observed at speed.',
  pairCycles: 'Tester cycles: two for each pair, plus the shifts of the scan chain between the pairs.',
  stuckAtYield:
    'The share of these faults that the generated stuck-at test detects if each of its vectors is made the first of a pair.',
  slowValues: 'D is 1 in the good circuit and still 0 in the slow one, and D̄ the reverse.',
  explained: 'Wrong values of the chip that this fault would cause.',
  unexplained: 'Wrong values of the chip that this fault would not cause.',
  mispredicted: 'Values that this fault would make wrong, but that the chip got right.',
  diagnosisRank:
    'Candidates of one rank give the same responses to these vectors, so this log cannot tell them apart.',
  seed: 'The same seed gives the same test, unless the time limit cuts the run short.',
  sample: 'A random set of faults drawn by the seed, the same for every design; the paper uses 50.',
  values:
    'D is 1 in the good circuit and 0 in the faulty one, D̄ is the reverse, and 1/X gives good, then faulty.',
  lfsr: 'A linear feedback shift register: its XOR gates make a sequence of states that looks random and always repeats.',
  misr: 'A multiple-input signature register: an LFSR that adds a response to its state at every clock.',
  primitive:
    'With a primitive polynomial of degree n, an LFSR passes all 2ⁿ − 1 states but zero before it repeats.',
  period: 'The clocks until the seed comes back, worked out from the factors of the polynomial.',
  phaseShifter:
    'Each scan chain is fed by the XOR of three stages of the LFSR, so that no chain repeats another’s bits a few clocks later.',
  signature:
    'What the MISR holds at the end. The golden one is the good circuit’s, and a chip with any other fails.',
  aliasing:
    'Detected faults whose wrong bits cancel in the MISR, found by simulating each to the end of the test.',
  signatureCoverage: 'Faults that change the signature, as a share of all faults.',
  detectedBeforeMisr:
    'Faults of the original circuit that send a wrong bit to the MISR. Some may still alias there.',
  testable:
    'Coverage among the faults that test generation has not proved untestable in the original circuit.',
  missed: 'Faults that no pattern detects, and that are not proved untestable.',
  madeTestable: 'Faults that have no test in the original circuit, and are detected through a test point.',
  testPoint:
    'An observation point sends a net to the MISR. A control point is a gate that forces a net in half of the patterns, during the test only.',
  selfTestCycles: 'Clocks for all the patterns, shifts included. The tester gives nothing else.',
  cop: 'Chances under random patterns, worked out gate by gate as if the inputs of each gate were independent.',
  copOne: 'The chance that a random pattern sets the net to 1. The rarer either value, the deeper the shade.',
  copSeen: 'The chance that a random pattern carries a change of the net to an output or a scan flip-flop.',
  copDetected: 'The chance that one random pattern detects the harder of the net’s two faults.',
  resistant:
    'A fault resists random patterns if COP expects this many of them more likely to miss it than to detect it.',
  copBlind:
    'COP is blind to fanout that meets again, so it overrates some faults, and nearly all redundant ones.',
  dFrontier: 'Gates with D or D̄ on an input and an output that is still open.',
  jFrontier: 'Gates whose output has a value that their inputs do not give yet, and which must be justified.',
  headline: 'The root of a tree of gates without fanout. It can take either value, so FAN justifies it last.',
  implication: 'A value that is forced: forward by a gate’s inputs, or backward, marked ←, by its output.',
  cube: 'Values for some lines and X for the rest. It stands for every way to fill in the Xs.',
  equivalent: 'Two faults are equivalent if they have the same tests.',
  dominates: 'A fault dominates another if every test of the other detects it too. It can then be dropped.',
  essentialVector: 'The only vector that detects some fault, so every cover has it.',
  cover: 'Vectors that together detect every fault that the whole dictionary detects.',
  simulationWork:
    'Gates evaluated, a whole word counting as one, plus the entries that are read from deductive lists.',
  objective: 'The value that PODEM wants next on some line.',
  backtrace: 'The walk from an objective back to an input that is likely to bring it about.',
  knownStates:
    'The states that simulation saw the good and the faulty circuit reach together before the fault shows, each with its distance from the start.',
  stateInput:
    'Here, any flip-flop of the earliest frame: PODEM sets it like an input, and an earlier frame must then supply it. The paper keeps the word for the other partition’s flip-flops, as Strict does.',
  strict:
    'One partition is active at a time. It must set its own flip-flops, and only the other partition’s, its pseudo inputs, are handed across a change of clock.',
  guided:
    'PODEM gave up by itself, and now takes each value and clock from a test that another engine found.',
  backtracks: 'Times that the search undid a decision and tried its other choice.',
  CC0: 'SCOAP combinational controllability: about how many lines must be assigned to make this net 0.',
  CC1: 'SCOAP combinational controllability: about how many lines must be assigned to make this net 1.',
  CO: 'SCOAP combinational observability: about how many lines must be assigned to see this net at an output.',
  SC0: 'SCOAP sequential controllability: about how many flip-flops must be clocked to make this net 0.',
  SC1: 'SCOAP sequential controllability: about how many flip-flops must be clocked to make this net 1.',
  SO: 'SCOAP sequential observability: about how many flip-flops must be clocked to see this net at an output.',
  C0: 'Initialization complexity: no sequence makes this net 0 in fewer clock edges.',
  C1: 'Initialization complexity: no sequence makes this net 1 in fewer clock edges.',
  Cmax: 'Initialization complexity: the larger of C0 and C1; ∞ means that simulation from X never gives one of the values.',
  width: 'Takase’s M: how many consecutive values of Cmax share a clock group.',
  bound:
    'Hudli and Seth’s measure of test length, from structure alone; it is no guarantee, and a real test can be longer.',
  longestShortest:
    'The length of the shortest test of the hardest testable fault, by a search of all reachable states.',
  threeValued: 'Faults that no sequence detects under three-valued simulation from the start state.',
  undetectable: 'Those among them that no sequence can reveal, however the responses are judged.',
  threshold:
    'The directed search pulses all clocks until it detects fewer faults than this in 1,000 steps; 0 means always.',
  effort:
    'Multiplies every limit on work: backtracks, conflicts, and how long a search goes on without success.',
  hardFaults: 'A fault is hard if PODEM gives up on it within this many backtracks.',
  dropsDetected:
    'PODEM’s tests are simulated as in a real run, and a fault that one of them detects is not hard.',
  simulated:
    'Simulated processors run the same solver and messages in one thread, and count time in solver steps; real ones are timed by the clock.',
  splitting:
    'A busy worker gives an idle one the other value of a choice point; static splitting deals the space out once, at the start.',
  stepsBetweenSplits: 'A worker must take this many steps of its own before it splits its work again.',
  fewestVariables: 'A choice point is handed over only if this many variables are still unassigned below it.',
  timeOut:
    'The solver tries four orders of the variables in turn: F1, B1, B0 and F0. Each gets this many steps; a step is one literal assigned.',
  whereBothSettle:
    'The speed-up without the dropped faults, which cost the same time-outs on any number of processors.',
  equalWork: 'The speed-up over one processor that may search as many steps as all of them together.',
  utilisation: 'The share of all workers’ steps, up to the verdict, that went into searching.',
  messages:
    'Idle messages look for a busy worker, done messages report an exhausted subspace, and stop messages end the search.',
  longTail:
    'The paper’s model: a hard fault is settled within time t with probability 1 − (1 + t)^−α, where t = 1 is the median time on one processor. It is fitted on half of the faults, and drawn over the other half.',
  implicationGraph: 'Each binary clause (a ∨ b) as two arrows: ¬a forces b, and ¬b forces a.',
  stemRegion: 'The submachines on paths that leave one point and meet again at another.',
  girth: 'The most submachines side by side in a stem region; their bounds multiply.',
  regionDepth: 'The number of cutsets from a region’s stem to where it closes; their products add.',
  optimal:
    'A lower bound, from graph contraction, cliques or integer programming, shows that no design does better.',
  pins: 'Mode inputs that choose the clock, and three more for a scan chain.',
  addedGates:
    'The mode decoder, one gate for each clock that can stop, four for each multiplexer, and all of a self-test’s logic.',
  activationFunction:
    'Logic that is 1 when the next clock edge would change neither the state nor the outputs, and then stops the clock.',
  loopChoice:
    'Most saving adds and drops self-loops while that lowers the switching. Likeliest is the paper’s rule: loops by probability, within a budget.',
  gatingBudget:
    'The literals that the function may have, against the machine’s own. The likeliest self-loop is always used, and then each next likeliest that fits.',
  clockStopped:
    'The share of cycles without a clock edge, in the steady state under uniformly random inputs.',
  switchingSaved: 'An estimate: how many fewer pins change, clock pins included, over 4,000 random cycles.',
  externalFault: 'A fault that is no defect of the real circuit, and so stays out of the fault list.',
  redundancyRemoval:
    'A line whose fault is proved untestable is tied to the stuck value, and the constant is propagated. Then the next fault is proved on the circuit as it is now.',
  dropping:
    'The paper’s search scans the first few flip-flops of a ranked list. This further step tries to do without each of them.',
  preselection:
    'The paper’s three rules choose the registers whose flip-flops are candidates for scan. The gate-level search then takes only as many as it needs.',
} as const;

export type TermName = keyof typeof GLOSSARY;
