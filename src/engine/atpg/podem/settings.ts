import type { Circuit } from '../../circuit/circuit';
import type { SearchName } from '../../formats/documents/place';

export interface SearchLimits {
  readonly backtrackLimit: number;
  /** The most frames for propagation, and again for justification without knowledge. */
  readonly frameLimit: number;
}

export interface SearchSettings extends SearchLimits {
  /** `plain` if absent. */
  readonly search?: SearchName;
  /** Whether to go on with another engine's test or proof when PODEM gives up. */
  readonly guide?: boolean;
}

/** In backtracks × nets. A backtrack costs more on a larger circuit, and the search should end within a second. */
const AFFORDABLE = 1e6;

/** @cheap */
export function defaultSettings({ netCount }: Circuit): Required<SearchSettings> {
  const backtrackLimit =
    [5000, 2000, 1000, 500, 200, 100].find((each) => each * netCount <= AFFORDABLE) ?? 50;
  return { search: 'informed', guide: true, backtrackLimit, frameLimit: 24 };
}
