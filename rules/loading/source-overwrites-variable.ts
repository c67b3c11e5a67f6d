import { defineRule } from '../rule';
import { fileName, quote, relate } from '../wording';

export const sourceOverwritesVariable = defineRule({
  name: 'source-overwrites-variable',
  severity: 'info',
  summary: 'A sourced file overwrites a variable that its caller still needs.',
  why:
    "`source` runs in the caller's frame, so both files share their top-level variables. A helper that sets `dir` " +
    "or `total` for itself changes the caller's too.",
  wrong: {
    'main.tcl': `set total [expr {6 * 4}]
source [file join [file dirname [info script]] step.tcl]
puts $total
`,
    'step.tcl': `set total 12
`,
  },
  right: {
    'main.tcl': `set total [expr {6 * 4}]
source [file join [file dirname [info script]] step.tcl]
puts $total
`,
    'step.tcl': `set step_total 12
`,
  },
  check({ model, report }) {
    for (const { at, name, path, read } of model.facts('sourceOverwrite')) {
      report({
        at,
        message: `${fileName(path)} overwrites ${quote(name)}, which is set before and read after`,
        help: 'give one of the two another name',
        related: relate(read, 'read here'),
      });
    }
  },
});
