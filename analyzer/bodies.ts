import { checkRoutine } from '../interpreter-core/evaluator/body-check';
import { checkCallback } from '../interpreter-core/evaluator/callbacks';
import { adoptLatent } from '../interpreter-core/evaluator/command-table';
import { type Interpreter, spanOfCommand } from '../interpreter-core/evaluator/interpreter';
import type { SourceFile } from '../interpreter-core/syntax/source';
import { contain } from './containment';
import type { LateLoad } from './loading/auto-load';
import { fileOf } from './loading/index-files';
import type { Program } from './loading/program';

/** Procs defined in procs defined in procs: a body that defines itself anew would go on for ever. */
const MAX_ROUNDS = 8;

/** Checks every body that a loaded program defined, and those of the indexed files that it answers for. */
export function checkBodies(program: Program, claimed: ReadonlySet<SourceFile>, own: ReadonlySet<SourceFile>): void {
  const { interp } = program;
  interp.loaded = true;
  const loads = new Set<LateLoad>();
  attempt(interp, () => tryIndexedFiles(program, claimed, loads));
  drain(interp, own);
  for (const load of loads) {
    const mark = interp.trail.mark;
    interp.trail.apply(load.changes);
    for (const routine of load.routines) interp.pendingRoutines.push(routine);
    for (const callback of load.callbacks) interp.pendingCallbacks.push(callback);
    drain(interp, own);
    interp.trail.undo(mark);
  }
}

/** Done first, so that what a file replaces is measured against what loading defined and nothing else. */
function tryIndexedFiles(
  { autoLoader, project, files, interp }: Program,
  claimed: ReadonlySet<SourceFile>,
  loads: Set<LateLoad>,
): void {
  for (const entry of [...autoLoader.entries.values()]) {
    const file = fileOf(entry, project);
    if (file && claimed.has(file)) loads.add(autoLoader.lateLoad(entry));
    else if (file && !files.has(file) && interp.world.global.slotFor(entry.key).value) autoLoader.lateLoad(entry);
  }
}

/** Checking a body can define procs and register callbacks, which join the queue. */
function drain(interp: Interpreter, own: ReadonlySet<SourceFile>): void {
  for (
    let round = 0;
    round < MAX_ROUNDS && interp.pendingRoutines.length + interp.pendingCallbacks.length > 0;
    round++
  ) {
    for (const routine of interp.pendingRoutines.splice(0)) {
      adoptLatent(interp);
      if (!routine.summary && (own.has(routine.at.file) || own.has(routine.body.source as SourceFile)))
        attempt(interp, () => checkRoutine(interp, routine));
    }
    adoptLatent(interp);
    for (const callback of interp.pendingCallbacks.splice(0))
      if (own.has(spanOfCommand(callback.site).file)) attempt(interp, () => checkCallback(interp, callback));
  }
  adoptLatent(interp);
}

function attempt(interp: Interpreter, check: () => unknown): void {
  const mark = interp.trail.mark;
  if (!contain(interp, check)) interp.trail.undo(mark);
}
