import { tailOf } from '../../interpreter-core/state/names';
import { defineRule } from '../rule';
import { describe, quote, whereMade } from '../wording';

/** A name that is replaced in this many namespaces is a default that a generator or template leaves to override. */
const CONVENTION = 3;

export const procRedefined = defineRule({
  name: 'proc-redefined',
  severity: 'warning',
  hasTwoHalves: true,
  summary: 'A proc replaces another proc or an import of the same program.',
  why:
    'The last definition silently wins, also for the callers that were written for the first. A definition after ' +
    '`rename`, behind a condition, inside the proc itself or over an empty proc is taken as deliberate. An exact copy, ' +
    "a patch to a package's proc, one in a `.test` file, or one that follows a use of the first in the same file is only noted. Renaming " +
    'onto a name in use is an error.',
  wrong: `proc report {} { puts daily }
proc report {} { puts weekly }
`,
  right: `proc daily_report {} { puts daily }
proc weekly_report {} { puts weekly }
`,
  check({ model, report }) {
    const redefinitions = model.facts('redefinition');
    const fullNames = new Map<string, Set<string>>();
    for (const { name } of redefinitions)
      fullNames.set(tailOf(name), (fullNames.get(tailOf(name)) ?? new Set<string>()).add(name));
    for (const { at, name, previous, harmless } of redefinitions) {
      const isConvention = (fullNames.get(tailOf(name))?.size ?? 0) >= CONVENTION;
      report({
        at,
        severity: harmless || isConvention ? 'info' : 'warning',
        message:
          previous.kind === 'proc'
            ? `${quote(name)} is defined again, which replaces the earlier proc`
            : `${quote(name)} replaces ${describe(previous)}`,
        help: 'remove or rename one of them; to replace it on purpose, "rename" the first away',
        related: whereMade(previous),
      });
    }
    for (const { at, name, occupant } of model.facts('renameRefused')) {
      report({
        at,
        severity: 'error',
        message: `cannot rename to ${quote(name)}: ${describe(occupant)} already has that name`,
        related: whereMade(occupant),
      });
    }
  },
});
