import { globMatch, isGlob } from '../text/glob';
import { hasHole, showHoles } from '../values/holes';

/** Patterns in the order that they were added. It only grows, so every list that is a start of it can share it. */
class Store {
  readonly positions = new Map<string, number>();
  readonly globs: string[] = [];
}

/** The export patterns of a namespace. Immutable, yet adding one does not copy the others. */
export class ExportList {
  static readonly NONE = new ExportList(undefined, 0);

  private constructor(
    private readonly store: Store | undefined,
    private readonly length: number,
  ) {}

  /** One with holes may match anything that fits it. */
  get patterns(): string[] {
    return [...(this.store?.positions.keys() ?? [])].slice(0, this.length);
  }

  with(pattern: string): ExportList {
    if (this.has(pattern)) return this;
    let { store } = this;
    if (store?.positions.size !== this.length) {
      store = new Store();
      for (const earlier of this.patterns) add(store, earlier);
    }
    add(store, pattern);
    return new ExportList(store, this.length + 1);
  }

  union(other: ExportList): ExportList {
    if (this.store === other.store) return this.length > other.length ? this : other;
    return other.patterns.reduce<ExportList>((list, pattern) => list.with(pattern), this);
  }

  /** Undefined when only a partly known pattern may match. */
  matches(name: string): boolean | undefined {
    if (!isGlob(name) && this.has(name)) return true;
    const fitting = (this.store?.globs ?? []).filter((glob) => this.has(glob) && globMatch(showHoles(glob), name));
    return fitting.length === 0 ? false : fitting.every(hasHole) ? undefined : true;
  }

  private has(pattern: string): boolean {
    return (this.store?.positions.get(pattern) ?? Infinity) < this.length;
  }
}

function add({ positions, globs }: Store, pattern: string): void {
  positions.set(pattern, positions.size);
  if (isGlob(pattern) || hasHole(pattern)) globs.push(pattern);
}
