import type { Example, Rule } from '../rules/rule';

/** The level that a rule has until a config says otherwise. */
export function defaultLevel(rule: Rule): string {
  return rule.offByDefault ? 'off' : rule.severity;
}

/** What `rules` and `explain` both say of a rule in JSON. */
export function ruleHeading(rule: Rule): { name: string; severity: string; fixable: boolean; summary: string } {
  return { name: rule.name, severity: defaultLevel(rule), fixable: !!rule.fixable, summary: rule.summary };
}

export function exampleFiles(example: Example): Record<string, string> {
  return typeof example === 'string' ? { 'main.tcl': example } : example;
}

/** One rule as Markdown, which also reads well as plain text. `explain`, the docs and SARIF all show this. */
export function rulePage(rule: Rule): string {
  return [
    rule.summary,
    `Level: ${defaultLevel(rule)}.${rule.fixable ? ' `--fix` can mend it.' : ''}`,
    rule.why,
    'Wrong:',
    ...exampleBlocks(rule.wrong),
    'Right:',
    ...exampleBlocks(rule.right),
  ].join('\n\n');
}

function exampleBlocks(example: Example): string[] {
  return Object.entries(exampleFiles(example)).map(([name, text]) => {
    const isConfig = name.endsWith('.json');
    const title = typeof example === 'string' ? '' : `${isConfig ? '//' : '#'} ${name}\n`;
    return `\`\`\`${isConfig ? 'jsonc' : 'tcl'}\n${title}${text.trimEnd().replaceAll('\0', '␀')}\n\`\`\``;
  });
}
