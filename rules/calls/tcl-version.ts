import { defineRule } from '../rule';
import { quote } from '../wording';

export const tclVersion = defineRule({
  name: 'tcl-version',
  severity: 'error',
  summary: 'The configured Tcl version lacks this, or has changed it.',
  why:
    'With `tclVersion` set, commands, options, expression syntax and variable lookups are checked against that ' +
    'version alone. Code behind a version test or inside `catch` is left alone. Without the setting, what any of ' +
    '8.5, 8.6 and 9.0 has is accepted.',
  wrong: {
    '.tcllintrc.json': `{ "tclVersion": "9.0" }
`,
    'main.tcl': `puts [string bytelength abc]
`,
  },
  right: {
    '.tcllintrc.json': `{ "tclVersion": "9.0" }
`,
    'main.tcl': `puts [string length [encoding convertto utf-8 abc]]
`,
  },
  check({ model, report }) {
    for (const { at, problem } of model.verdicts('badBuiltinCall')) {
      if (problem.kind !== 'version') continue;
      const { feature, since, removedIn, instead } = problem;
      const message = `${quote(feature)} ${removedIn ? `was removed in Tcl ${removedIn}` : `needs Tcl ${since ?? 'of another version'}`}`;
      report({ at, message, help: instead && `use ${instead}`, cause: feature });
    }
    for (const { at, message, help } of model.facts('versionGap')) report({ at, message, help });
  },
});
