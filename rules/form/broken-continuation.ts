import { defineRule } from '../rule';

export const brokenContinuation = defineRule({
  name: 'broken-continuation',
  severity: 'warning',
  fixable: true,
  summary: "A space follows a line's last backslash.",
  why:
    'The backslash then escapes the space instead of the line break: the command gets a blank argument and ends ' +
    'there, and the next line runs as a command of its own.',
  wrong: `proc walk {args} {}
walk -fast \\ 
    -depth 3
`,
  right: `proc walk {args} {}
walk -fast \\
    -depth 3
`,
  check({ model, report }) {
    for (const { at, flaw } of model.facts('flaw')) {
      if (flaw.kind !== 'broken-continuation') continue;
      report({
        at,
        message: 'white space after this backslash keeps it from continuing the line',
        help: 'remove the white space',
        fix: [{ at, text: '\\' }],
      });
    }
  },
});
