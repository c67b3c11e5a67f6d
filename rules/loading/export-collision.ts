import { defineRule } from '../rule';
import { describe, quote, whereMade } from '../wording';

export const exportCollision = defineRule({
  name: 'export-collision',
  severity: 'info',
  hasTwoHalves: true,
  summary: 'An export would clash when a user imports it.',
  why:
    '`namespace import lib::*` at global level fails as soon as one exported name belongs to a builtin or a ' +
    'global proc. `tcllint imports --try` shows all that an import would meet.',
  wrong: `namespace eval port {
    namespace export close
    proc close {id} {}
}
`,
  right: `namespace eval port {
    namespace export disconnect
    proc disconnect {id} {}
}
`,
  check({ model, report }) {
    for (const { at, name, occupant } of model.verdicts('exportCollision')) {
      report({
        at,
        message: `importing the exported ${quote(name)} at global level would clash with ${describe(occupant)}`,
        related: whereMade(occupant),
      });
    }
  },
});
