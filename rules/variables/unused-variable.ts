import { defineRule } from '../rule';
import { quote } from '../wording';

export const unusedVariable = defineRule({
  name: 'unused-variable',
  severity: 'info',
  summary: 'A local is set and never read.',
  why:
    'It is often what is left of removed code, or a sign that a later line reads the wrong name. Names that start ' +
    'with `_`, `dummy` or `unused` are left alone.',
  wrong: `proc area {w h} {
    set half [expr {$w / 2}]
    expr {$w * $h}
}
`,
  right: `proc area {w h} {
    expr {$w * $h}
}
`,
  check({ model, report }) {
    for (const { at, name } of model.facts('unusedLocal'))
      report({ at, message: `${quote(name)} is set but never read` });
  },
});
