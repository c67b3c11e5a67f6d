import type { Value } from '../values/value';
import type { Form, WordStep } from './form';
import type { Mark } from './reader';
import type { Roles } from './signature';

const VARIABLE_NAME = /^[\w:]+(?:\(.*\))?$/;

/** The roles of a reading, less those that a spread or an unknown word puts in doubt. */
export function assignRoles(form: Form, marks: Mark | undefined, args: readonly Value[]): Roles {
  const firstSpread = args.findIndex((arg) => arg.spreads);
  const roles: Roles[number][] = [];
  for (let mark = marks; mark; mark = mark.previous) {
    const { index, word } = mark;
    if (!word?.role || roles.at(-1)?.index === index) continue;
    if (holds(word, mark, args, firstSpread)) roles.push({ index, role: word.role });
  }
  if (firstSpread >= 0 && form.finalOutput) {
    // A spread may push any of the final words into the place of a variable, and a missed write is a false alarm.
    const { role, repeats } = form.finalOutput;
    const first = repeats ? firstSpread : args.length - 1;
    for (let index = args.length - 1; index >= first && couldNameVariable(args[index]); index--) {
      if (!roles.some((given) => given.index === index)) roles.push({ index, role });
    }
  }
  return roles.sort((first, second) => first.index - second.index);
}

function holds(word: WordStep, mark: Mark, args: readonly Value[], firstSpread: number): boolean {
  const { index } = mark;
  const kind = word.role?.kind;
  if (args[index].spreads && (kind === 'callback' || kind === 'script')) return false;
  if (word.isOptionValue) return mark.previous?.index === index - 1 && args[index - 1].known;
  if (firstSpread >= 0 && firstSpread < index) return kind === 'out';
  if (word.roleNeeds !== undefined) return follows(word.roleNeeds, mark, args);
  // `after` joins the words that follow to its script.
  return kind !== 'callback' || index === args.length - 1;
}

function follows(name: string, from: Mark, args: readonly Value[]): boolean {
  for (let mark = from.previous; mark; mark = mark.previous) {
    if (mark.choice?.name === name && args[mark.index].known) return true;
  }
  return false;
}

function couldNameVariable(word: Value): boolean {
  return word.spreads || (word.known && VARIABLE_NAME.test(word.text));
}
