import { Frame } from '../state/frame';
import { OPAQUE } from '../state/command';
import type { Namespace } from '../state/namespace';
import { concatWords } from '../values/list';
import type { Value } from '../values/value';
import { defineNamed } from './command-table';
import type { Interpreter } from './interpreter';
import { Mode } from './mode';
import { runSealed } from './regions';
import { runValue } from './run';
import { callUnseen } from './unseen';

/** Objects are opaque; all we keep is that `create` makes a command. */
export function callClass(interp: Interpreter, args: readonly Value[]): Value {
  if (args.length > 1 && args[0].text === 'create') defineNamed(interp, args[1], OPAQUE);
  return callUnseen(interp, args);
}

/** The command that stands for a child interpreter. */
export function callChildInterp(interp: Interpreter, root: Namespace, args: readonly Value[]): Value {
  if (args.length > 1 && args[0].text === 'eval') return evaluateInChild(interp, root, args.slice(1));
  if (args.length > 2 && args[0].text === 'alias' && args[1].known) {
    interp.inFrame(new Frame('namespace', root, undefined), () => defineNamed(interp, args[1], OPAQUE));
  }
  return callUnseen(interp, args);
}

/** A child has its own commands and variables, and no completion code of its scripts but an error gets out. */
export function evaluateInChild(interp: Interpreter, root: Namespace, words: readonly Value[]): Value {
  const run = (): Value => interp.withMode(Mode.Catching, 0, () => runValue(interp, concatWords(words)));
  interp.risks++;
  return runSealed(interp, () => interp.inFrame(new Frame('namespace', root, undefined), run));
}
