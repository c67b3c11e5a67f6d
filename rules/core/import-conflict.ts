import { defineRule } from '../rule';
import { describe, errorIf, quote, relate, whereMade } from '../wording';

export const importConflict = defineRule({
  name: 'import-conflict',
  severity: 'error',
  hasTwoHalves: true,
  summary: 'An import meets a command of the same name.',
  why:
    'Without `-force`, `namespace import` raises an error when the name is taken by a proc, another import or, in ' +
    'the global namespace, a builtin. The rest of the file is then never loaded. It is a warning when the name is ' +
    'taken on some paths only.',
  wrong: `namespace eval build { namespace export run; proc run {} {} }
namespace eval check { namespace export run; proc run {} {} }
namespace import build::*
namespace import check::*
`,
  right: `namespace eval build { namespace export run; proc run {} {} }
namespace eval check { namespace export run; proc run {} {} }
namespace import build::*
check::run
`,
  check({ model, report }) {
    for (const { at, incoming, occupant, certain, caller } of model.facts('importClash')) {
      report({
        at,
        severity: errorIf(certain),
        message: `importing ${quote(incoming.origin)} ${certain ? 'fails' : 'can fail'}: ${describe(occupant)} already has that name`,
        help: 'import only the names you need, call it by its full name, or use -force to replace the other',
        related: [
          ...whereMade(occupant),
          ...relate(incoming.definedAt, 'the command that is imported'),
          ...relate(caller, 'called from here'),
        ],
      });
    }
    for (const { at, problem, message } of model.facts('patternRefused'))
      if (problem !== 'malformed') report({ at, message });
  },
});
