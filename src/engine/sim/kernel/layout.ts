// The flat memory that both kernels work on. This file is compiled as AssemblyScript too.
//
// A word holds one bit for each lane: 128 in the SIMD kernel, 32 in the scalar one. A three-valued signal
// is two words, its rails: "is 1" and "is 0", both clear for X. Each node has four words: the rails in the
// faulty machines being simulated, then the rails in the good machine. The address of a literal is that of
// its "is 1" rail, so inverting it flips one address bit. Addresses and the offsets below are in bytes.

/** Node kinds. HOLD_NODE + g reads its first pin where group g is pulsed, and its second elsewhere. */
export const SOURCE_NODE = 0;
export const AND_NODE = 1;
export const XOR_NODE = 2;
export const HOLD_NODE = 3;

/** A node's record. Its pins and its readers end where those of the next node start. */
export const NODE_KIND = 0;
export const NODE_PINS = 4;
export const NODE_READERS = 8;
/** Nonzero while follow() has the node in its list of those to restore. */
export const NODE_MARK = 12;
/** For an AND of at most four pins, their literals, the last one repeated; else −1. The SIMD kernel then needs no loop. */
export const NODE_SHORT_PINS = 16;
export const NODE_SIZE = 32;

/** One fault in a group. A group's injections are sorted by node and pin, and end with node NO_NODE. */
export const INJECTION_NODE = 0;
export const INJECTION_PIN = 4;
/** The literal that the fault forces to 1. */
export const INJECTION_LITERAL = 8;
/** The address of the word that selects the fault's lanes. */
export const INJECTION_LANES = 12;
export const INJECTION_SIZE = 16;
export const ON_OUTPUT = 0x7fffffff;
export const NO_NODE = 0x7fffffff;

/**
 * A group: faulty machines that share a word. Its state is a list of the flip-flops at which some lane is
 * not as the good machine: the flip-flop's node, then the two rails XORed with the good ones.
 */
export const GROUP_LIVE = 0;
export const GROUP_DETECTED = 16;
export const GROUP_INJECTIONS = 32;
export const GROUP_STATE = 36;
export const GROUP_STATE_COUNT = 40;
export const GROUP_STATE_CAPACITY = 44;
/** The lanes that stay live when they detect their fault. */
export const GROUP_SPARED = 48;
/** For how many more steps the SIMD kernel evaluates every node, without asking which have an event. */
export const GROUP_SWEEPS_LEFT = 64;
export const GROUP_SIZE = 80;

/** Screening follows a fault through at most this many gates, of at most this many pins. */
export const SCREEN_DEPTH = 8;
export const SCREEN_WIDTH = 8;

/** What follow() returns, unless it is the step that detects the fault. */
export const GAVE_UP = -1;
/** Less the number of flip-flops that the fault leaves disturbed. */
export const SETTLED = -2;
