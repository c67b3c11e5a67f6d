import type { Value } from '../values/value';
import type { TclVersion } from '../version';

/** All that a data command may touch. */
export interface DataContext {
  readonly version: TclVersion;
  /** Counts work against the budget: about one step for each hundred elements or thousand characters handled. */
  charge(steps: number): void;
  /** The value of a variable or element, or undefined when it is certainly unset. Reports nothing. */
  peek(name: Value): Value | undefined;
  assign(name: Value, value: Value): void;
}

/**
 * Computes a builtin that works on values and variables alone. `args` are the words after the command and
 * subcommand; their number fits the signature. They hold no `SPREAD` unless the command is in `SPREAD_AWARE`.
 *
 * Returns undefined, having assigned nothing, when it cannot tell: the evaluator then makes the result and the
 * variables that the signature names unknown. Throws a `TclError` where Tcl raises an error.
 */
export type DataCommand = (args: readonly Value[], context: DataContext) => Value | undefined;
