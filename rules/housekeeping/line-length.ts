import { defineRule } from '../rule';

const DEFAULT_MAX = 100;
const EXAMPLE_CONFIG = '{ "rules": { "line-length": ["warning", { "max": 40 }] } }';

export const lineLength = defineRule({
  name: 'line-length',
  severity: 'warning',
  offByDefault: true,
  summary: 'A line is longer than the limit.',
  why:
    'Long lines are hard to read side by side. ' +
    `The option \`max\` sets the limit in characters; it is ${DEFAULT_MAX} unless given. A tab counts as one.`,
  wrong: { '.tcllintrc.json': EXAMPLE_CONFIG, 'main.tcl': 'puts [join {alpha beta gamma delta epsilon} ", "]' },
  right: {
    '.tcllintrc.json': EXAMPLE_CONFIG,
    'main.tcl': 'set all {alpha beta gamma delta epsilon}\nputs [join $all ", "]',
  },
  check({ model, optionsFor, report }) {
    for (const file of model.files) {
      const options = optionsFor(file.path);
      if (!options) continue;
      const max = typeof options.max === 'number' ? options.max : DEFAULT_MAX;
      for (let line = 1; line <= file.lineCount; line++) {
        const { start, end } = file.line(line);
        if (end - start <= max) continue;
        const characters = [...file.text.slice(start, end)];
        if (characters.length <= max) continue;
        report({
          at: file.locate(start + characters.slice(0, max).join('').length, end),
          message: `this line has ${characters.length} characters, and the limit is ${max}`,
        });
      }
    }
  },
});
