import { lazy } from './lazy-modules';

/** Below this much work, loading `node:v8` costs more than the settings save. */
const WORTH_TUNING = 40;

const FLAGS = [
  '--max-inlined-bytecode-size-cumulative=40',
  '--no-turbo-loop-peeling',
  '--no-turbo-inline-array-builtins',
  '--no-polymorphic-inlining',
  '--no-allocation-site-pretenuring',
  '--semi-space-growth-factor=8',
];

let isTuned = false;

/**
 * V8's defaults suit programs that run for minutes. Its optimiser inlines our mutually recursive evaluator into
 * units that take seconds to compile, and it moves all parse trees to the old heap once it has seen the first
 * survive. Turning both down makes a large run a third faster. Only the command does this, never the API.
 */
export function tuneEngine(work: number): void {
  if (isTuned || work < WORTH_TUNING) return;
  isTuned = true;
  for (const flag of FLAGS) lazy.v8().setFlagsFromString(flag);
}
