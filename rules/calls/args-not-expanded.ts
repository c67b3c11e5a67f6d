import { defineRule } from '../rule';
import { quote } from '../wording';

export const argsNotExpanded = defineRule({
  name: 'args-not-expanded',
  severity: 'info',
  summary: "`$args` is passed as one word into another proc's `args`.",
  why: 'The callee then gets a list with one element, however many arguments there were.',
  wrong: `proc size {args} { llength $args }
proc count {args} { size $args }
`,
  right: `proc size {args} { llength $args }
proc count {args} { size {*}$args }
`,
  check({ model, report }) {
    for (const { at, callee } of model.facts('packedArgs')) {
      report({
        at,
        message: `${quote(callee)} gets all of $args as a single argument`,
        help: 'write {*}$args to pass them one by one',
      });
    }
  },
});
