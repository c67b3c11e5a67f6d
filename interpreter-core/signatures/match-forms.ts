import { UNKNOWN, type Value, anySpreads } from '../values/value';
import type { TclVersion } from '../version';
import { assignRoles } from './assign-roles';
import type { Signature } from './command';
import type { Form } from './form';
import { arityProblem, choiceProblem, usageOf, versionProblem } from './problems';
import { type Mark, Reader } from './reader';
import { isAvailable } from './row';
import { type CallProblem, type CallShape, type Roles } from './signature';

/** Calls with more words are too rare to be worth remembering. */
const MOST_WORDS_REMEMBERED = 32;

interface Fit {
  readonly form: Form;
  readonly marks: Mark | undefined;
}

/** Matches the words that follow a command's subcommands, if it has any. */
export function matchForms(command: Signature, args: readonly Value[], version: TclVersion | undefined): CallShape {
  const countDecides = args.length <= MOST_WORDS_REMEMBERED && command.countsOnly && !anySpreads(args);
  if (!countDecides) return shapeOf(command, args, version);
  return (command.shapesByCount(version)[args.length] ??= shapeOf(command, args, version));
}

function shapeOf(command: Signature, args: readonly Value[], version: TclVersion | undefined): CallShape {
  const { plainShape } = command;
  const fit = findFit(command, args, version);
  if (fit) {
    const roles = fit.marks || fit.form.finalOutput ? assignRoles(fit.form, fit.marks, args) : plainShape.roles;
    return roles.length === 0 ? plainShape : plainShape.withRoles(roles);
  }
  const elsewhere = version && findFit(command, args, undefined);
  const lack = elsewhere && findLack(command, elsewhere, version);
  if (lack) return plainShape.withProblem(lack).withRoles(assignRoles(elsewhere.form, elsewhere.marks, args));
  const problem = findMisfit(command, args, version) ?? arityProblem(command, args, version);
  return plainShape.withProblem(problem).withRoles(intendedRoles(command, args, problem));
}

function findFit(command: Signature, args: readonly Value[], version: TclVersion | undefined): Fit | undefined {
  for (const form of command.forms) {
    const reading = isAvailable(form.row, version) && new Reader(form, args, version).read(command.position.start);
    if (reading) return { form, marks: reading.marks };
  }
  return undefined;
}

/** What the version lacks of a call that another version accepts. */
function findLack(command: Signature, { form, marks }: Fit, version: TclVersion): CallProblem | undefined {
  if (!isAvailable(form.row, version)) return versionProblem(-1, usageOf(command, form), form.row);
  for (let mark = marks; mark; mark = mark.previous) {
    const { choice, index } = mark;
    if (choice && !isAvailable(choice, version)) {
      return versionProblem(index, `${command.position.path} ${choice.name}`, choice);
    }
  }
  return undefined;
}

function findMisfit(
  command: Signature,
  args: readonly Value[],
  version: TclVersion | undefined,
): CallProblem | undefined {
  const { start } = command.position;
  for (const form of command.forms) {
    if (form.row.hidden || !isAvailable(form.row, version)) continue;
    const reader = new Reader(form, args, version);
    reader.read(start);
    if (!reader.misfit) continue;
    const { index, step } = reader.misfit;
    const actsAsSubcommand = index === start && !step.choices.terms[0].name.startsWith('-');
    return choiceProblem(actsAsSubcommand ? 'subcommand' : 'option', index, args[index], step.choices, version);
  }
  return undefined;
}

/** The variables that a faulty call was meant to set, so that reading them is not a second finding. */
function intendedRoles(command: Signature, args: readonly Value[], problem: CallProblem): Roles {
  const repaired =
    problem.kind === 'arity'
      ? args.slice(0, command.position.start + Math.max(...command.forms.map((form) => form.mostOperands)))
      : args.with(problem.index, UNKNOWN);
  const fit = findFit(command, repaired, undefined);
  const roles = fit ? assignRoles(fit.form, fit.marks, repaired) : [];
  return roles.filter(({ role }) => role.kind === 'out' || role.kind === 'arrayOut' || role.kind === 'update');
}
