import { defineRule } from '../rule';
import { quote } from '../wording';

export const namespaceVariableLeak = defineRule({
  name: 'namespace-variable-leak',
  severity: 'warning',
  summary: 'A write inside `namespace eval` lands on a global variable.',
  why:
    'In Tcl 8 a simple name at namespace level means the global of that name if one exists and the namespace has ' +
    'not declared its own. Tcl 9 drops this fallback.',
  wrong: `set limit 10
namespace eval pool {
    set limit 5
}
`,
  right: `set limit 10
namespace eval pool {
    variable limit 5
}
`,
  check({ model, report }) {
    for (const { at, name, namespace } of model.facts('variableLeak')) {
      report({
        at,
        message: `this sets the global ${quote(name)}, not a variable of ${namespace}`,
        help: `declare it with "variable ${name}", or write ::${name} if the global is meant`,
      });
    }
  },
});
