import { defineRule } from '../rule';

export const strayQuote = defineRule({
  name: 'stray-quote',
  severity: 'warning',
  summary: 'A quote character does not quote.',
  why:
    'Typographic quotes from a word processor are ordinary letters to Tcl, and so is a `"` at the end of a word ' +
    'that did not start with one.',
  wrong: `set title “Report”
`,
  right: `set title "Report"
`,
  check({ model, report }) {
    for (const { at, flaw } of model.facts('flaw')) {
      if (flaw.kind === 'typographic-quote')
        report({
          at,
          message: `the typographic quote ${flaw.message} does not quote anything in Tcl`,
          help: 'use " instead',
        });
      if (flaw.kind === 'unopened-quote')
        report({
          at,
          message: 'this " closes nothing, and becomes part of the word',
          help: 'add the opening quote, or remove this one',
        });
    }
  },
});
