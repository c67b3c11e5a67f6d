import { DATA_COMMANDS, SPREAD_AWARE } from '../data';
import type { DataCommand, DataContext } from '../data/data-command';
import { lengthGuard } from '../expr/guards';
import { matchCall } from '../signatures';
import type { CallProblem, CallShape, Role } from '../signatures/signature';
import type { BuiltinDefinition } from '../state/command';
import { itemsIfList } from '../values/list';
import { TclError } from '../values/tcl-error';
import { UNKNOWN, type Value, anySpreads } from '../values/value';
import type { TclVersion } from '../version';
import { describeCall, isToBlame } from './call-site';
import { noteCallback } from './callbacks';
import { callCommand, redirect } from './dispatch';
import { checkSubstitutedName } from './form';
import type { Interpreter } from './interpreter';
import { runUndecidedLoop } from './loops';
import { Code, Mode } from './mode';
import { resolveCommand } from './resolution';
import { runValue } from './run';
import { callUnseen, openFrame } from './unseen';
import { assign, fillArray, loosen, peekVariable, readNamed } from './variables';

/** The modelled commands that can make sense of an unknown number of words. */
const HANDLES_SPREADS = new Set(
  (
    'eval,uplevel,tailcall,apply,return,error,throw,exit,source,load,namespace eval,namespace inscope,namespace export,' +
    'namespace import,interp alias,package require,unset,expr,oo::define,oo::objdefine'
  ).split(','),
);

/** Builtins to which EDA tools add options, as in `source -notrace` and `exit -force`. */
export const EXTENDED_BY_HOSTS: ReadonlySet<string> = new Set(['source', 'exit', 'history', 'load']);

/** @param borrowed the command is from a host or another Tcl version, and so may be something else here */
export function callBuiltin(
  interp: Interpreter,
  builtin: BuiltinDefinition,
  name: Value,
  args: readonly Value[],
  borrowed: boolean,
): Value {
  if (builtin.map && args.length > 0) {
    const added = callAddedSubcommand(interp, builtin.map, builtin.signature.name, args);
    if (added) return added;
  }
  const shape = matchCall(builtin.signature, args, interp.world.options.tclVersion);
  if (shape.problem) {
    reportMisuse(interp, builtin, name, args, shape, shape.problem, borrowed);
    if (shape.problem.kind !== 'version' && !EXTENDED_BY_HOSTS.has(shape.path)) return callUnseen(interp, args);
  }
  if (!shape.decided) return callUnseen(interp, args);
  const rest = shape.depth === 0 ? args : args.slice(shape.depth);
  const handler = interp.world.options.handlers.get(
    shape.path === 'dict filter' && rest.length === 4 && rest[1].text[0] === 's' ? 'dict filter script' : shape.path,
  );
  if (handler) {
    if (!anySpreads(rest) || HANDLES_SPREADS.has(shape.path)) return handler(interp, rest);
    openFrame(interp, interp.frame);
    return callUnseen(interp, args);
  }
  for (const { index, role } of shape.roles) {
    if (role.kind === 'modify') readNamed(interp, args[index]);
    if (role.kind === 'modify' || role.kind === 'update') checkSubstitutedName(interp, shape.path, args[index]);
  }
  const measured = rest[0]?.provenance?.guard && /^(?:llength|string length)$/.test(shape.path) && lengthGuard(rest[0]);
  if (measured) return measured;
  const data = DATA_COMMANDS.get(shape.path);
  const result = data && (!anySpreads(rest) || SPREAD_AWARE.has(shape.path)) ? compute(interp, data, rest) : undefined;
  if (result) return result;
  for (const { index, role } of shape.roles) playRole(interp, role, args[index]);
  if (shape.roles.length > 0 && anySpreads(args.slice(-1))) openFrame(interp, interp.frame);
  return borrowed && !data
    ? callUnseen(
        interp,
        args.filter((arg) => arg.size < 40),
      )
    : UNKNOWN;
}

function callAddedSubcommand(
  interp: Interpreter,
  map: Value,
  ensemble: string,
  args: readonly Value[],
): Value | undefined {
  const items = itemsIfList(map);
  if (!items) return undefined;
  const index = items.findLastIndex((item, at) => at % 2 === 0 && item.text === args[0].text);
  const prefix = index < 0 || index + 1 >= items.length ? undefined : itemsIfList(items[index + 1]);
  if (!prefix?.length) return undefined;
  const isOriginal =
    prefix[0].text === `::tcl::${ensemble}::${args[0].text}` &&
    resolveCommand(prefix[0].text, interp.namespace)?.definition?.kind === 'builtin';
  if (isOriginal) return undefined;
  return redirect(interp, () => callCommand(interp, prefix[0], [...prefix.slice(1), ...args.slice(1)]));
}

function reportMisuse(
  interp: Interpreter,
  builtin: BuiltinDefinition,
  name: Value,
  args: readonly Value[],
  { path }: CallShape,
  problem: CallProblem,
  borrowed: boolean,
): void {
  if (builtin.map && !builtin.map.known && problem.kind === 'subcommand') return;
  const call = describeCall(interp, name, args);
  if (!isToBlame(interp, call, builtin)) return;
  const word = problem.kind === 'arity' || problem.index < 0 ? interp.callee : args[problem.index];
  interp.report('builtinMisuse', { ...call, at: interp.placeOf(word), path, problem, word: word.text, borrowed });
}

class Context implements DataContext {
  readonly version: TclVersion;

  constructor(private readonly interp: Interpreter) {
    this.version = interp.world.version;
  }

  charge(steps: number): void {
    this.interp.budget.steps += steps;
  }

  peek(name: Value): Value | undefined {
    return peekVariable(this.interp, name);
  }

  assign(name: Value, value: Value): void {
    assign(this.interp, name, value);
  }
}

function compute(interp: Interpreter, command: DataCommand, args: readonly Value[]): Value | undefined {
  // Past the budget, work that grows with its input is skipped.
  if (interp.budget.exhausted && args.some((arg) => arg.size > 1000)) return undefined;
  try {
    return command(args, new Context(interp));
  } catch (error) {
    if (!(error instanceof TclError)) throw error;
    raise(interp, error, args);
    return undefined;
  }
}

/** A modelled command failed. That ends a caught script; elsewhere evaluation goes on with an unknown result. */
export function raise(interp: Interpreter, error: TclError, args: readonly Value[]): void {
  if (interp.is(Mode.Catching) && !interp.is(Mode.Abstract)) interp.code = Code.Error;
  else if (!interp.is(Mode.Probing | Mode.Skipped) && /^(?:unmatched open|list element in)/.test(error.message)) {
    const list = args.find((arg) => arg.known && interp.isWrittenHere(arg) && !itemsIfList(arg));
    if (!list) return;
    const flaw = { kind: 'syntax', message: error.message, start: list.start, end: list.end } as const;
    interp.reportForm('flaw', { at: interp.placeOf(list), flaw });
  }
}

function playRole(interp: Interpreter, role: Role, arg: Value): void {
  switch (role.kind) {
    case 'out':
    case 'update':
    case 'modify':
      return assign(interp, arg, UNKNOWN);
    case 'arrayOut':
      return fillArray(interp, arg);
    case 'inspect':
      // A trace can give the variable a value whenever it is read.
      return interp.callee.text.endsWith('trace') ? loosen(interp, arg) : undefined;
    case 'global':
      interp.surroundings.unseenWrites = true;
      return arg.size > 0 ? loosen(interp, arg, interp.frame.outermost) : undefined;
    case 'script':
      runUndecidedLoop(interp, [arg], true, () => runValue(interp, arg));
      return;
    case 'callback':
      return noteCallback(interp, arg, role);
  }
}
