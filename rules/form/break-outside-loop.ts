import { defineRule } from '../rule';

export const breakOutsideLoop = defineRule({
  name: 'break-outside-loop',
  severity: 'warning',
  summary: '`break` or `continue` has no loop around it.',
  why:
    'At the end of a proc it turns into an error, even if the caller is in a loop. `switch` is not a loop, and ' +
    'its arms need no `break`.',
  wrong: `proc announce {name} {
    if {$name eq ""} { break }
    puts $name
}
`,
  right: `proc announce {name} {
    if {$name eq ""} { return }
    puts $name
}
`,
  check({ model, report }) {
    for (const { at, command } of model.facts('strayBreak')) {
      report({
        at,
        message: `"${command}" is not inside a loop, so it raises an error`,
        help: `use "return", or "return -code ${command}" to act on the caller's loop`,
      });
    }
  },
});
