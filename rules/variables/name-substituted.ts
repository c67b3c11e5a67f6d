import { defineRule } from '../rule';
import { quote } from '../wording';

export const nameSubstituted = defineRule({
  name: 'name-substituted',
  severity: 'warning',
  summary: "A variable's value is given where its name belongs.",
  why:
    '`incr $n` changes the variable that `n` names. When `n` holds a number or nothing at all, that quietly makes ' +
    'a new variable and leaves `n` as it was.',
  wrong: `proc count {} {
    set n 0
    incr $n
    return $n
}
`,
  right: `proc count {} {
    set n 0
    incr n
    return $n
}
`,
  check({ model, report }) {
    for (const { at, command, name, value } of model.facts('substitutedName')) {
      report({
        at,
        message: `"${command} $${name}" changes a variable named ${quote(value)}, not ${quote(name)}`,
        help: 'drop the $',
      });
    }
  },
});
