import { defineRule } from '../rule';
import { quote, relate } from '../wording';

export const upvarLevel = defineRule({
  name: 'upvar-level',
  severity: 'error',
  summary: '`upvar` or `uplevel` names the wrong level.',
  why:
    'A level that the known callers do not have raises an error. A level that skips the frame which has the ' +
    'variable raises nothing, and changes some other variable: that is a warning.',
  wrong: `proc inner {} { upvar 2 x y; set y 20 }
proc outer {} { set x 10; inner; puts $x }
outer
`,
  right: `proc inner {} { upvar 1 x y; set y 20 }
proc outer {} { set x 10; inner; puts $x }
outer
`,
  check({ model, report }) {
    for (const { at, level, depth, malformed, caller } of model.facts('badLevel')) {
      const message = malformed
        ? `${quote(level)} is taken as a level here, and is not one`
        : `level ${level} does not exist: this runs at depth ${depth}`;
      report({ at, message, related: relate(caller, 'called from here') });
    }
    for (const { at, level, name, caller } of model.facts('skippedFrame')) {
      report({
        at,
        severity: 'warning',
        message: `level ${level} skips the caller, which is the frame that has ${quote(name)}`,
        help: 'the caller is level 1',
        related: relate(caller, 'called from here'),
      });
    }
  },
});
