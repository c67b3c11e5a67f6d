import { defineRule } from '../rule';
import { describe, quote, relate, whereMade } from '../wording';

export const importOverride = defineRule({
  name: 'import-override',
  severity: 'warning',
  hasTwoHalves: true,
  summary: '`-force` replaces a builtin or another import.',
  why:
    'A forced glob takes every exported name, including ones that the library adds later. Replacing a builtin in ' +
    'the global namespace changes it for every package in the program. Replacing a plain proc is only noted.',
  wrong: `namespace eval port { namespace export *; proc close {id} {}; proc probe {} {} }
namespace import -force port::*
`,
  right: `namespace eval port { namespace export *; proc close {id} {}; proc probe {} {} }
namespace import port::probe
`,
  check({ model, report }) {
    for (const { at, incoming, occupant } of model.facts('importForced')) {
      // The same command by another route changes nothing.
      if (occupant.origin === incoming.origin) continue;
      report({
        at,
        severity: occupant.kind === 'builtin' || occupant.kind === 'import' ? 'warning' : 'info',
        message: `-force replaces ${describe(occupant)} with ${quote(incoming.origin)}`,
        help: 'import only the names you need, or make room first with "rename" or "namespace forget"',
        related: [...whereMade(occupant), ...relate(incoming.definedAt, 'the command that is imported')],
      });
    }
  },
});
