import { MAX_NESTING } from '../limits';
import type { Frame } from '../state/frame';
import type { CallerEffect, Routine } from '../state/routine';
import { UNKNOWN, Value } from '../values/value';
import { checkRoutine } from './body-check';
import { GLOBAL_SCRIPT, noteCallback } from './callbacks';
import type { Interpreter } from './interpreter';
import { runUndecidedLoop } from './loops';
import { Code, Mode } from './mode';
import { passOver } from './proc-call';
import { runValue } from './run';
import { callUnseen, mayCreateNames, openFrame } from './unseen';
import { loosen } from './variables';

/** Does to the caller's frames what a call would, without entering it. */
export function applySummary(interp: Interpreter, routine: Routine, args: readonly Value[]): Value {
  // The callee's body is checked on demand, which needs room on the stack.
  if (!routine.summary && interp.nesting > MAX_NESTING / 3) return passOver(interp, routine, args);
  const summary = routine.summary ?? checkRoutine(interp, routine);
  if (summary.createsNames) mayCreateNames(interp, args);
  for (const effect of [...summary.effects]) {
    const frame = interp.frame.atLevel(interp.frame.level + 1 - effect.level);
    if (frame) applyEffect(interp, effect, frame, routine, args);
  }
  for (const parameter of summary.callbacks) {
    const script = argumentFor(routine, args, parameter);
    if (script) noteCallback(interp, script, GLOBAL_SCRIPT);
  }
  if (!summary.returnsNormally && !interp.interrupted()) interp.code = Code.Error;
  return UNKNOWN;
}

function applyEffect(
  interp: Interpreter,
  effect: CallerEffect,
  frame: Frame,
  routine: Routine,
  args: readonly Value[],
): void {
  if (effect.kind === 'anything') {
    openFrame(interp, frame);
    interp.inFrame(frame, () => callUnseen(interp, args));
    return;
  }
  const parameter = effect.kind === 'script' ? effect.parameter : effect.name.provenance?.parameter;
  const value = parameter === undefined ? (effect as { name: Value }).name : argumentFor(routine, args, parameter);
  if (!value || value.size === 0) return;
  if (effect.kind === 'variable') loosen(interp, value, frame);
  else {
    const mode = Mode.Lenient | (effect.probing ? Mode.Probing | Mode.Catching : 0);
    interp.inFrame(frame, () =>
      runUndecidedLoop(interp, [value], false, () => interp.withMode(mode, 0, () => runValue(interp, value))),
    );
  }
}

function argumentFor({ signature }: Routine, args: readonly Value[], index: number): Value | undefined {
  if (signature.variadic && index === signature.parameters.length - 1) return Value.list(args.slice(index));
  return args.slice(0, index + 1).some((arg) => arg.spreads) ? UNKNOWN : args[index];
}
