import { defineRule } from '../rule';
import { didYouMean, quote, whereMade } from '../wording';

const REASONS = {
  later: ['what it matches is defined or exported only later', 'move the import below the definition and its export'],
  'not-exported': ['what it matches is not exported', 'add it to "namespace export", or call it by its full name'],
  'not-defined': ['no command matches it', undefined],
} as const;

export const importMissing = defineRule({
  name: 'import-missing',
  severity: 'warning',
  hasTwoHalves: true,
  summary: 'An import pattern brings in nothing.',
  why:
    'An import is a snapshot of what is defined and exported at that moment, and Tcl says nothing when that is ' +
    'empty. The failure comes later, as an unknown command. A pattern that names no namespace is an error.',
  wrong: `namespace eval geo { namespace export area }
namespace import geo::area
proc geo::area {} {}
`,
  right: `namespace eval geo { namespace export area }
proc geo::area {} {}
namespace import geo::area
`,
  check({ model, report }) {
    for (const { at, pattern, why, command, similar } of model.verdicts('emptyImport')) {
      const [reason, help] = REASONS[why];
      report({
        at,
        message: `${quote(pattern)} imports nothing: ${reason}`,
        help: didYouMean(similar) ?? help,
        related: command && whereMade(command),
      });
    }
    for (const { at, use, problem, message } of model.facts('patternRefused')) {
      if (use === 'import' && problem === 'malformed') report({ at, message, severity: 'error' });
    }
  },
});
