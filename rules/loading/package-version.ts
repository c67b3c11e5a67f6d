import { defineRule } from '../rule';
import { errorIf, oneOf, quote, relate } from '../wording';

export const packageVersion = defineRule({
  name: 'package-version',
  severity: 'error',
  hasTwoHalves: true,
  summary: 'The versions of a package disagree.',
  why:
    '`package require` fails when the script of `package ifneeded` provides another version than it promised, and ' +
    'when no version meets the requirement. It is a warning when a copy installed elsewhere could meet it.',
  wrong: {
    'pkgIndex.tcl': `package ifneeded strutil 1.4 [list source [file join $dir strutil.tcl]]
`,
    'strutil.tcl': `package provide strutil 1.5
`,
  },
  right: {
    'pkgIndex.tcl': `package ifneeded strutil 1.5 [list source [file join $dir strutil.tcl]]
`,
    'strutil.tcl': `package provide strutil 1.5
`,
  },
  check({ model, report }) {
    for (const { at, name, promised, provided, providedAt } of model.facts('packageMismatch')) {
      const outcome =
        provided === undefined ? 'its script provides no version of it' : `version ${provided} is provided`;
      report({
        at,
        message: `package ${quote(name)} is announced as version ${promised}, but ${outcome}`,
        help: 'make the two agree, or "package require" fails',
        related: relate(providedAt, 'provided here'),
      });
    }
    for (const { at, name, wanted, available, loaded, other } of model.facts('packageUnmet')) {
      report({
        at,
        severity: errorIf(loaded),
        message: `package ${quote(name)} ${wanted} is required, but ${loaded ? 'the program has loaded' : 'the project has only'} ${oneOf(available)}`,
        related: relate(other, 'that version comes from here'),
      });
    }
  },
});
