import { IDLE_STEPS } from '../limits';

/** Counts steps. Running out never aborts: calls and loops are merely no longer followed round by round. */
export class Budget {
  steps = 0;
  private lastDefinition = 0;

  constructor(private limit: number) {}

  get exhausted(): boolean {
    return this.steps > this.limit;
  }

  grant(steps: number): void {
    this.limit += steps;
  }

  noteDefinition(): void {
    this.lastDefinition = this.steps;
  }

  /** Whether the call or loop that began at this step is still worth following. */
  allows(startedAt: number): boolean {
    return !this.exhausted && this.steps - Math.max(startedAt, this.lastDefinition) < IDLE_STEPS;
  }
}
