import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defaultLevel, rulePage } from '../cli/rule-pages';
import { RULES } from '../rules';

export const ROOT = join(__dirname, '..');

const INTRODUCTION = `<!-- Generated from rules/ by "npm run docs". -->

# Rules

| level | what it promises |
| --- | --- |
| error | Tcl raises an error whenever this line runs |
| warning | It fails on some path, or it runs and almost surely does not do what was meant |
| info | Advice, which does not fail a run by default |

A rule reports below its level when it is less sure, unless the [config](config.md#rules) sets one.
\`tcllint explain RULE\` prints the same text as this page.`;

/** The committed files that follow from the rules, by path. */
export function generatedFiles(): Record<string, string> {
  return { 'docs/rules.md': rulesPage(), '.tcllintrc.schema.json': schemaWithRuleNames() };
}

function rulesPage(): string {
  const rows = RULES.map((rule) => {
    const cells = [`[${rule.name}](#${rule.name})`, defaultLevel(rule), rule.fixable ? 'yes' : '', rule.summary];
    return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  });
  const table = ['| rule | level | fix | finds |', '| --- | --- | --- | --- |', ...rows].join('\n');
  return `${[INTRODUCTION, table, ...RULES.map((rule) => `## ${rule.name}\n\n${rulePage(rule)}`)].join('\n\n')}\n`;
}

function schemaWithRuleNames(): string {
  const names = RULES.map(({ name }) => `\n        "${name}"`).sort();
  const schema = readFileSync(join(ROOT, '.tcllintrc.schema.json'), 'utf8');
  return schema.replace(/("ruleName": \{\s*"enum": \[)[^\]]*/, `$1${names.join(',')}\n      `);
}
