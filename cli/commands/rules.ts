import { RULES } from '../../rules';
import { ruleHeading } from '../rule-pages';
import { type Command, EXIT } from './command';
import { LISTING_FORMATS, writeListing } from './io';

export const rulesCommand: Command = {
  name: 'rules',
  operands: '',
  operandCount: [0, 0],
  summary: 'List the rules',
  flags: ['format', 'output'],
  formats: LISTING_FORMATS,
  run(_operands, flags, terminal) {
    const rules = RULES.map(ruleHeading);
    const width = Math.max(...rules.map(({ name }) => name.length));
    const lines = rules.map(({ name, severity, fixable, summary }) => {
      return `${name.padEnd(width)}  ${severity.padEnd('warning'.length)}  ${fixable ? 'fix' : '   '}  ${summary}`;
    });
    writeListing({ rules }, lines, flags, terminal);
    return EXIT.clean;
  },
};
