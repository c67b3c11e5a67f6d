import { defineRule } from '../rule';

export const fileEncoding = defineRule({
  name: 'file-encoding',
  severity: 'warning',
  summary: 'A file is saved in an encoding that a plain `source` cannot read.',
  why:
    'Tcl reads a script as UTF-8 or in the system code page. In a UTF-16 or UTF-32 file, which some Windows tools ' +
    'write by default, it sees zero bytes between the letters and fails on the first command. ' +
    'UTF-8, with or without a byte-order mark, and Latin-1 are fine.',
  wrong: { 'main.tcl': [...'puts hi\n'].map((letter) => `${letter}\0`).join('') },
  right: 'puts hi',
  check({ model, report }) {
    for (const file of model.files) {
      if (!/^utf-(16|32)/.test(file.encoding)) continue;
      report({
        at: file.line(1),
        message: `this file is saved as ${file.encoding.toUpperCase()}, which a plain "source" cannot read`,
        help: 'save it as UTF-8',
      });
    }
  },
});
