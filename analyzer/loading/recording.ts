import { Slot } from '../../interpreter-core/state/command';
import type { Cell, Changes, Trail } from '../../interpreter-core/state/trail';

/**
 * What loading a program changed, apart from what its packages did. Playing it back gives that state again
 * without evaluating anything, which is how a package is shared and how a program is picked up for its bodies.
 */
export class Recording {
  private readonly cells: Cell<unknown>[] = [];
  private readonly before: unknown[] = [];
  private readonly after: unknown[] = [];

  /**
   * Takes the whole of the trail.
   * @param inherited what the dependencies left in the cells that they set
   */
  constructor(
    trail: Trail,
    readonly dependencies: readonly Recording[],
    inherited: Changes,
  ) {
    trail.valuesAt(0).forEach((original, cell) => {
      const before = inherited.has(cell) ? inherited.get(cell) : original;
      if (before === cell.value) return;
      this.cells.push(cell);
      this.before.push(before);
      this.after.push(cell.value);
    });
  }

  /** Brings back the recorded state, starting from the very first. */
  restore(trail: Trail, done: Set<Recording> = new Set()): void {
    if (done.has(this)) return;
    done.add(this);
    for (const dependency of this.dependencies) dependency.restore(trail, done);
    this.cells.forEach((cell, index) => trail.set(cell, this.after[index]));
  }

  /** Whether no command that it defines would now meet another one. */
  fits(): boolean {
    return this.cells.every((cell, index) => {
      if (!(cell instanceof Slot) || cell.value === this.before[index]) return true;
      const { definition } = cell;
      const recorded = [this.before[index], this.after[index]] as Slot['value'][];
      return (
        !definition ||
        definition.kind === 'opaque' ||
        recorded.some((binding) => binding?.definitions.includes(definition))
      );
    });
  }

  /** Plays its own changes into another program. A variable or list that both have changed may hold either value. */
  play(trail: Trail): void {
    this.cells.forEach((cell, index) => {
      const value = this.after[index];
      const isUntouched = cell.value === this.before[index] || cell.value === value;
      trail.set(
        cell,
        isUntouched || cell instanceof Slot || typeof value === 'string' ? value : cell.join(cell.value, value),
      );
    });
  }
}
