import { defineRule } from '../rule';
import { describe, fileName, quote, relate, whereMade } from '../wording';

const EXAMPLE_LIBRARY = {
  'lib/tclIndex': `# Tcl autoload index file, version 2.0
set auto_index(banner) [list source [file join $dir page.tcl]]
set auto_index(footer) [list source [file join $dir page.tcl]]
`,
  'lib/page.tcl': `proc banner {} { puts stock }
proc footer {} {}
`,
};

export const autoloadOverride = defineRule({
  name: 'autoload-override',
  severity: 'warning',
  hasTwoHalves: true,
  summary: 'Auto-loading a command sources a file that replaces another command.',
  why:
    'To get one missing command, Tcl sources the whole file that the index names, and every `proc` in it silently ' +
    'replaces what had that name. A local override or a forced import then works only until the first call to ' +
    'some other proc of that file. In a proc that loading never calls, the finding marks each call that could be ' +
    'the one to load the file.',
  wrong: {
    'main.tcl': `lappend auto_path [file join [file dirname [info script]] lib]
proc banner {} { puts mine }
footer
banner
`,
    ...EXAMPLE_LIBRARY,
  },
  right: {
    'main.tcl': `lappend auto_path [file join [file dirname [info script]] lib]
footer
rename banner stock_banner
proc banner {} { puts mine }
banner
`,
    ...EXAMPLE_LIBRARY,
  },
  check({ model, report }) {
    for (const { at, name, path, entry, victim, replacement, potential } of model.facts('autoloadOverride')) {
      const file = fileName(path);
      report({
        at,
        message: `${quote(name)} ${potential ? 'can auto-load' : 'auto-loads'} ${file}, which replaces ${describe(victim)}`,
        help: `move ${quote(name)} to a file of its own, or load ${file} first`,
        related: [...whereMade(victim), ...relate(replacement, 'replaces it'), ...relate(entry, 'the index entry')],
        cause: `${file} ${victim.name}`,
      });
    }
  },
});
