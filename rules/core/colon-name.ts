import { defineRule } from '../rule';
import { quote } from '../wording';

export const colonName = defineRule({
  name: 'colon-name',
  severity: 'warning',
  summary: 'A name starts with a colon, or a namespace ends in one.',
  why:
    'Tcl reads any run of colons as one separator, so the full name of `:greet`, which is `:::greet`, means ' +
    '`::greet`. Callbacks, imports and `namespace which` then miss it or find something else. Older releases of ' +
    'Tcl 8 refuse such a proc outside the global namespace.',
  wrong: `proc :greet {} { puts hello }
`,
  right: `proc greet {} { puts hello }
proc pub:greet {} { puts hello }
`,
  check({ model, report }) {
    for (const { at, what, name, fullName } of model.facts('colonName')) {
      const message =
        name.startsWith(':') && !name.startsWith('::')
          ? `the ${what} ${quote(name)} starts with a colon, so its full name ${quote(fullName)} does not find it`
          : `the namespace ${quote(name)} ends in a colon, so no qualified name finds what is in it`;
      report({ at, message, help: 'drop the colon, or write two if a qualifier was meant' });
    }
  },
});
