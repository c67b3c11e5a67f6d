import { defineRule } from '../rule';
import { relate } from '../wording';

export const namespaceReturn = defineRule({
  name: 'namespace-return',
  severity: 'warning',
  summary: 'A `return` in `namespace eval` also skips the code after it.',
  why: '`namespace eval` is not a proc: a `return` passes through it and ends the enclosing file or proc.',
  wrong: `namespace eval cfg {
    variable ready 1
    return
}
puts loaded
`,
  right: `namespace eval cfg {
    variable ready 1
}
puts loaded
`,
  check({ model, report }) {
    for (const { at, skipped } of model.facts('namespaceReturn')) {
      report({
        at,
        message: 'this "return" ends the enclosing file or proc, not just the "namespace eval"',
        help: 'remove it',
        related: relate(skipped, 'never runs'),
      });
    }
  },
});
