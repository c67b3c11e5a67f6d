import { defineRule } from '../rule';
import { fileName, quote, relate } from '../wording';

const REBUILD = 'run auto_mkindex on the folder again';

export const staleIndex = defineRule({
  name: 'stale-index',
  severity: 'warning',
  hasTwoHalves: true,
  summary: 'A `tclIndex` or `pkgIndex.tcl` no longer matches the files.',
  why:
    'Index files are generated once and then forgotten. An entry whose file or command is gone, and a proc that ' +
    'was added without one, fail only when someone calls them.',
  wrong: {
    tclIndex: `# Tcl autoload index file, version 2.0
set auto_index(old_name) [list source [file join $dir tools.tcl]]
`,
    'tools.tcl': `proc new_name {} {}
`,
  },
  right: {
    tclIndex: `# Tcl autoload index file, version 2.0
set auto_index(new_name) [list source [file join $dir tools.tcl]]
`,
    'tools.tcl': `proc new_name {} {}
`,
  },
  check({ model, report }) {
    for (const { at, name, path, problem } of model.verdicts('staleEntry')) {
      const fault = problem === 'file' ? 'is missing' : 'does not define it';
      report({
        at,
        message: `the index loads ${quote(name)} from ${fileName(path)}, which ${fault}`,
        help: REBUILD,
        cause: `${problem} ${fileName(path)}`,
      });
    }
    for (const { at, name, definedAt } of model.verdicts('unindexedCall')) {
      const message = `${quote(name)} is defined in ${fileName(definedAt.file.path)}, but the tclIndex there does not list it`;
      report({ at, message, help: REBUILD, related: relate(definedAt, 'defined here'), cause: name });
    }
    for (const { at, path } of model.facts('missingFile')) {
      if (fileName(at.file.path) === 'pkgIndex.tcl')
        report({ at, message: `the index loads ${fileName(path)}, which is missing` });
    }
  },
});
