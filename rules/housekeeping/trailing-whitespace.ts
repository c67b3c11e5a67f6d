import { defineRule } from '../rule';

const EXAMPLE_CONFIG = '{ "rules": { "trailing-whitespace": "warning" } }';

export const trailingWhitespace = defineRule({
  name: 'trailing-whitespace',
  severity: 'warning',
  offByDefault: true,
  fixable: true,
  summary: 'A line ends in spaces or tabs.',
  why:
    'They are invisible, and they clutter diffs. The fix leaves them where they could matter: ' +
    'after a backslash, and inside a quoted or braced word that may be data rather than a script.',
  wrong: { '.tcllintrc.json': EXAMPLE_CONFIG, 'main.tcl': 'puts one  \nputs two' },
  right: { '.tcllintrc.json': EXAMPLE_CONFIG, 'main.tcl': 'puts one\nputs two' },
  check({ model, optionsFor, report }) {
    for (const file of model.files) {
      if (!optionsFor(file.path)) continue;
      for (let line = 1; line <= file.lineCount; line++) {
        const { start, end } = file.line(line);
        let first = end;
        while (first > start && ' \t'.includes(file.text[first - 1])) first--;
        if (first === end) continue;
        const at = file.locate(first, end);
        report({ at, message: 'this line ends in white space', fix: [{ at, text: '' }] });
      }
    }
  },
});
