import { defineRule } from '../rule';
import { describe, quote, whereMade } from '../wording';

export const builtinShadowed = defineRule({
  name: 'builtin-shadowed',
  severity: 'warning',
  summary: 'A proc takes the place of a builtin.',
  why:
    'A global proc named like a builtin replaces it for every package in the program. Inside a namespace the ' +
    'shadowing is harmless until a call that was meant for the builtin reaches the proc; only such calls are ' +
    'reported.',
  wrong: `namespace eval journal {
    proc open {path} { return [open $path a] }
}
`,
  right: `namespace eval journal {
    proc open {path} { return [::open $path a] }
}
`,
  check({ model, report }) {
    for (const { at, name } of model.facts('builtinReplaced')) {
      report({
        at,
        message: `this proc replaces the builtin ${quote(name)} for the whole program`,
        help: 'give it another name, or "rename" the builtin first to wrap it',
      });
    }
    for (const { at, name, proc, why } of model.facts('builtinCaptured')) {
      report({
        at,
        message: `${quote(name)} runs ${describe(proc)}, not the builtin, although ${why}`,
        help: `write ::${name} for the builtin`,
        related: whereMade(proc),
      });
    }
  },
});
