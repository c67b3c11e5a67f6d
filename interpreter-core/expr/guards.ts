import { type Guard, UNKNOWN, Value } from '../values/value';

// How the knowledge in a probe such as `info exists` travels through the operators around it.

export function probe(whenTrue: () => void, whenFalse: () => void, byEmptiness: boolean = false): Value {
  return Value.unknown({ guard: { whenTrue: [whenTrue], whenFalse: [whenFalse], byEmptiness } });
}

/** The guard of a value that is used as a boolean. */
export function guardOf(value: Value): Guard | undefined {
  const guard = value.provenance?.guard;
  return guard?.byEmptiness ? undefined : guard;
}

/** The length of a probe's result, which is true just when the result is not empty. */
export function lengthGuard(value: Value): Value | undefined {
  const guard = value.provenance?.guard;
  return guard?.byEmptiness ? asBoolean(guard, true) : undefined;
}

export function negateGuard(value: Value): Value {
  const guard = guardOf(value);
  return guard ? asBoolean(guard, false) : UNKNOWN;
}

/** Old code writes `if [info exists x]` and `if ![info exists x]`, where the probe is substituted before `if` runs. */
export function unbracedGuard(text: Value): Value | undefined {
  if (guardOf(text)) return text;
  const pieces = text.provenance?.pieces;
  return pieces?.length === 2 && pieces[0].text === '!' && guardOf(pieces[1]) ? negateGuard(pieces[1]) : undefined;
}

function asBoolean({ whenTrue, whenFalse }: Guard, same: boolean): Value {
  return Value.unknown({
    guard: { whenTrue: same ? whenTrue : whenFalse, whenFalse: same ? whenFalse : whenTrue, byEmptiness: false },
  });
}

/** A comparison of a probe with a constant, such as `[info commands x] eq ""` or `[info exists x] == 0`. */
export function compareGuard(operator: string, left: Value, right: Value): Value | undefined {
  const guard = left.provenance?.guard ?? right.provenance?.guard;
  const constant = left.provenance?.guard ? right : left;
  if (!guard || !constant.known) return undefined;
  const isNothing = constant.text === (guard.byEmptiness ? '' : '0');
  if (operator === '==' || operator === 'eq') return asBoolean(guard, !isNothing);
  if (operator === '!=' || operator === 'ne') return asBoolean(guard, isNothing);
  return operator === '>' && isNothing && constant === right ? asBoolean(guard, true) : undefined;
}

/** The result of `&&` or `||`. `restore` brings back the state in which every operand had been evaluated. */
export function combineGuards(operands: readonly Value[], isOr: boolean, restore: () => void): Value {
  const only = operands.length === 1 ? guardOf(operands[0]) : undefined;
  const stopped = (isOr ? only?.whenTrue : only?.whenFalse) ?? [];
  return Value.unknown({
    guard: { whenTrue: isOr ? stopped : [restore], whenFalse: isOr ? [restore] : stopped, byEmptiness: false },
  });
}
