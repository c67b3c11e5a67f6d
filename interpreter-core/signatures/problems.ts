import type { Value } from '../values/value';
import { DEFAULT_VERSION, type TclVersion } from '../version';
import type { Signature } from './command';
import type { Form } from './form';
import { LONGEST_OPTION } from './reader';
import { type Availability, isAvailable } from './row';
import type { CallProblem } from './signature';
import type { Term, Vocabulary } from './vocabulary';

export function versionProblem(index: number, feature: string, versions: Availability): CallProblem {
  const { since, removedIn, instead } = versions;
  return { kind: 'version', index, feature, since, removedIn, instead };
}

export function choiceProblem(
  kind: 'subcommand' | 'option',
  index: number,
  word: Value,
  vocabulary: Vocabulary<Term>,
  version: TclVersion | undefined,
): CallProblem {
  return { kind, index, choices: vocabulary.names(version), ambiguous: vocabulary.isAmbiguous(word.text, version) };
}

export function missingSubcommand({ ensemble, position }: Signature): CallProblem {
  const words = [position.lead, ensemble?.after, ensemble?.otherwise ? 'option' : 'subcommand', '?arg ...?'];
  return { kind: 'arity', usage: words.filter(Boolean).join(' '), excess: 'few' };
}

export function arityProblem(command: Signature, args: readonly Value[], version: TclVersion | undefined): CallProblem {
  const forms = command.forms.filter(({ row }) => !row.hidden && isAvailable(row, version ?? DEFAULT_VERSION));
  const words = args.slice(command.position.start).filter((word) => !word.spreads);
  const counts = forms.map((form) => countOperands(form, words));
  // Joined as Tcl joins alternatives, for a message that puts quotes around the whole.
  const usage = forms.map((form) => usageOf(command, form)).join('" or "');
  if (forms.every((form, at) => counts[at] > form.mostOperands)) return { kind: 'arity', usage, excess: 'many' };
  const isShort = forms.every((form, at) => counts[at] < form.start.fewest);
  return { kind: 'arity', usage, excess: isShort ? 'few' : 'uneven' };
}

export function usageOf(command: Signature, form: Form): string {
  return `${command.position.lead} ${form.shown}`.trimEnd();
}

/** The words less the options among them. An option that lacks its value still counts as taking one. */
function countOperands(form: Form, words: readonly Value[]): number {
  let count = words.length;
  if (words.length < form.start.fewest) return count;
  for (const word of words) {
    if (word.known && word.size <= LONGEST_OPTION) count -= form.optionWidths.get(word.text) ?? 0;
  }
  return count;
}
