/** The two designs whose search effort is compared. Letters are taken: they name the pinned designs. */
export const SIDES = ['I', 'II'] as const;
