import { defineRule } from '../rule';
import { describe, quote, whereMade } from '../wording';

export const procRedefined = defineRule({
  name: 'proc-redefined',
  severity: 'warning',
  hasTwoHalves: true,
  summary: 'A proc replaces another proc or an import of the same program.',
  why:
    'The last definition silently wins, also for the callers that were written for the first. A definition after ' +
    '`rename`, behind a condition or inside the proc itself is taken as deliberate, and one that follows a use of ' +
    'the first in the same file is only noted. Renaming onto a name in use is an error.',
  wrong: `proc report {} { puts daily }
proc report {} { puts weekly }
`,
  right: `proc daily_report {} { puts daily }
proc weekly_report {} { puts weekly }
`,
  check({ model, report }) {
    for (const { at, name, previous, usedBetween } of model.facts('redefinition')) {
      report({
        at,
        severity: usedBetween ? 'info' : 'warning',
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
