import { freeName } from '../../support/words';

/** A circuit's names as one format can spell them. Those that it can spell already stay as they are. */
export class NameSpeller {
  readonly names: readonly string[];
  private readonly taken: Set<string>;

  /** `unfit` is a global pattern for the characters that the format gives a meaning to. */
  constructor(names: readonly string[], unfit: RegExp) {
    this.taken = new Set(names);
    this.names = names.map((name) => (name.search(unfit) < 0 ? name : this.unused(name.replace(unfit, '_'))));
  }

  unused(wanted: string): string {
    const name = freeName(wanted, this.taken);
    this.taken.add(name);
    return name;
  }
}
