// Files that only the papers' tables need. They are in the catalogue's collection, and are not part of Faultlens.

import type { Pinned } from './catalogue';

const machine = (name: string, sha256: string): Pinned => ({
  name: `${name}.kiss2`,
  path: `lgsynth91/kiss2/${name}.kiss2`,
  sha256,
});

/** The 1989 originals, with a Clear input. The collection has them only in SLIF. */
const original = (name: string, sha256: string): Pinned => ({
  name,
  path: `lgsynth91/slif/fsmexamples/${name}.slif`,
  sha256,
});

export const PAPER_FILES: readonly Pinned[] = [
  original('s420', '67c051282c9820a6d80f80a7433a45731d7ca4d68bdbde97acbd52268ddb486e'),
  original('s838', '24652cb3de2ac7652abc497b80265340c81bcf952f01166cec8d06e6d7519458'),
  machine('bbtas', '350498512ebbb14066c4b433b6e28ea5c73b38645ddaa5c4e2d67aac96db4670'),
  machine('bbara', 'fad4651c3212f401205e37fbc640384466fff53e8f5305175721af174f0c103d'),
  machine('bbsse', 'f8f6d3b89d4bc5b41ed32ae09e0e10d1481515fbff7dce8c321b4883fb15575e'),
  machine('lion9', 'c4d48ce1d31e20b71e33273b3b415b56b1a613e5897e64b62c2a5cfb03b93e4a'),
  machine('keyb', 'f98691cd02a43487c2a4c04676159b716488fd2ac6bc05a84163a77731a6f5cc'),
  machine('styr', 'e4354193ac39f67f11a2e7d18c277bf30850c39c9aa1e3162cf562229e71c13c'),
  machine('s420', '2fc08aaa2f486107f7c1eedcf4692197b44e8d15c9ab2a3fa8eb835b5088af52'),
  machine('scf', '936e713d8d3473f29e0e11e4ae75cdbad8c5b998f0fdfb562029acd69f893561'),
];
