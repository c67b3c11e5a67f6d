import { BODY_STEPS, MAX_SPELLING_COMPARISONS } from '../limits';
import { Frame } from '../state/frame';
import type { CallerEffect, Routine, Summary } from '../state/routine';
import { ANYTHING, type Variable, linkTo, scalar } from '../state/variable';
import { Command } from '../syntax/nodes';
import type { Span } from '../syntax/source';
import { Speller } from '../text/spelling';
import { Value } from '../values/value';
import { Budget } from './budget';
import { type Interpreter, PLAIN_RETURN } from './interpreter';
import { Code, INHERITED_MODES, Mode } from './mode';
import { EVERY_CODE, type Region, absorbReturn, openRegion, snapshot } from './regions';
import { runScript, scriptOf } from './run';
import { runUnseenScript } from './unseen';

/** A summary with more effects than this says no more than "anything". */
const MAX_EFFECTS = 200;

/** When a body reads this many variables that it never sets, a command that we cannot see is setting them. */
const TOO_MANY_FOR_SLIPS = 4;

interface UnsetRead {
  readonly variable: Variable;
  readonly at: Span;
  readonly sometimes: boolean;
  readonly lenient: boolean;
  readonly probing: boolean;
}

/** The evaluation of one body with unknown arguments. */
export class BodyCheck {
  readonly summary: Summary = { effects: [], callbacks: [], returnsNormally: true, createsNames: false };
  /** The names that a plain `set` was given. */
  readonly assigned: Value[] = [];
  /** It calls a command that is nowhere in sight, which could set a local without being given its name. */
  callsUnseen = false;
  private probed: Set<Variable> | undefined = undefined;
  private readonly unsetReads: UnsetRead[] = [];

  constructor(
    private readonly interp: Interpreter,
    readonly routine: Routine,
    readonly frame: Frame,
    private readonly region: Region,
  ) {}

  /** Whether every call of the routine gets to the present command. */
  isUnconditional(): boolean {
    return this.interp.undecidedDepth === 0 && this.region.exits.length === 0 && !this.interp.is(Mode.Guarded);
  }

  noteUnsetRead(variable: Variable, at: Span): void {
    const { interp } = this;
    const sometimes = variable.value.existence === 'maybe';
    // Under a condition of its own, the read may well go with the condition that set the variable.
    if (sometimes && interp.undecidedDepth > 0) return;
    const lenient = interp.is(Mode.Lenient | Mode.Looping);
    // `catch {set x}` is the old way to ask whether it exists, and later reads rely on the answer.
    if (interp.is(Mode.Probing)) (this.probed ??= new Set()).add(variable);
    this.unsetReads.push({ variable, at, sometimes, lenient, probing: !!this.probed?.has(variable) });
  }

  /** Judged at the end, when it is known what later rounds of loops and unseen code may have set. */
  reportLocals(): void {
    if (this.unsetReads.length > 0) this.reportUnsetReads();
    if (this.frame.hearsay.anyName || !this.routine.body.isVerbatim) return;
    for (const name of this.assigned) {
      if (name.span && this.isUnused(name.text)) this.interp.report('unusedLocal', { at: name.span, name: name.text });
    }
  }

  private reportUnsetReads(): void {
    const { hearsay } = this.frame;
    const strangers = new Set(
      this.unsetReads
        .map(({ variable }) => variable)
        .filter(({ everWritten, name }) => !everWritten && !hearsay.mentions(name)),
    );
    if (this.callsUnseen && strangers.size >= TOO_MANY_FOR_SLIPS) hearsay.anyName = true;
    const speller = new Speller(MAX_SPELLING_COMPARISONS);
    const written = [...this.frame.variables.values()].filter((local) => local.everWritten).map((local) => local.name);
    const suggest = (name: string): string | undefined => speller.closest(name, written);
    const reported = new Set<Variable>();
    for (const read of this.unsetReads) {
      if (!reported.has(read.variable) && this.reportUnset(read, suggest)) reported.add(read.variable);
    }
  }

  private isUnused(name: string): boolean {
    const variable = this.frame.locals?.get(name);
    if (!variable || variable.shared || variable.read || /^(?:\W|_|dummy|junk|unused|ignore)/i.test(name)) return false;
    return occursOnce(this.routine.body.text, name);
  }

  private reportUnset(
    { variable, at, sometimes, lenient, probing }: UnsetRead,
    suggest: (name: string) => string | undefined,
  ): boolean {
    const { hearsay, namespace } = this.frame;
    const { name } = variable;
    if (variable.writtenOutOfOrder || (lenient && variable.everWritten) || hearsay.mentions(name)) return false;
    const similar = variable.everWritten ? undefined : suggest(name);
    // Where anything may have been set, or the read is a probe, only a lone misspelling is evidence.
    if ((hearsay.anyName || probing) && !(similar && occursOnce(at.file.text, name))) return false;
    const unsure = hearsay.anyName || probing || this.callsUnseen;
    const certainty = sometimes ? 'sometimes' : unsure ? 'unless-unseen' : 'always';
    this.interp.report('unsetLocal', { at, name, certainty, similar, namespace });
    return true;
  }
}

function occursOnce(text: string, name: string): boolean {
  let count = 0;
  for (let at = text.indexOf(name); at >= 0 && count < 2 && name !== ''; at = text.indexOf(name, at + name.length)) {
    if (!/\w/.test(text[at - 1] ?? '') && !/\w/.test(text[at + name.length] ?? '')) count++;
  }
  return count === 1;
}

/** Evaluates a body once, against the final command table, and undoes what it did. */
export function checkRoutine(interp: Interpreter, routine: Routine): Summary {
  const frame = createFrame(interp, routine);
  return inIsolation(interp, frame, routine.inheritedMode, routine.body.size, () => {
    interp.site = Command.standingFor(routine.at);
    const region = openRegion(interp, 'proc', EVERY_CODE, false);
    const body = (interp.body = new BodyCheck(interp, routine, frame, region));
    const { summary } = body;
    routine.summary = summary;
    const script = routine.body;
    const result = script.isUnknown ? runUnseenScript(interp, script) : runScript(interp, scriptOf(interp, script));

    summary.returnsNormally = [...region.exits, snapshot(interp, region, result)].some(({ code, returning }) => {
      interp.code = code;
      interp.returning = returning;
      absorbReturn(interp);
      return !interp.interrupted();
    });
    if (summary.effects.length > 1) summary.effects = condense(summary.effects);
    body.reportLocals();
    return summary;
  });
}

/** Runs a check apart from whatever is being evaluated, with a budget of its own. */
export function inIsolation<T>(interp: Interpreter, frame: Frame, mode: number, size: number, check: () => T): T {
  const { budget, regions, calls, body, callback, loading, site, undecidedDepth, code, returning } = interp;
  const mark = interp.trail.mark;
  interp.budget = new Budget(BODY_STEPS + 2 * size);
  interp.regions = [];
  interp.calls = [];
  interp.body = interp.callback = interp.loading = undefined;
  interp.undecidedDepth = 0;
  interp.code = Code.Ok;
  interp.returning = PLAIN_RETURN;
  const result = interp.inFrame(frame, () => interp.withMode(Mode.Abstract | (mode & INHERITED_MODES), ~0, check));
  interp.trail.undo(mark);
  Object.assign(interp, { budget, regions, calls, body, callback, loading, site, undecidedDepth, code, returning });
  return result;
}

function createFrame(interp: Interpreter, routine: Routine): Frame {
  const { namespace, signature, owner } = routine;
  const frame = new Frame('proc', namespace, interp.world.unknownCallerIn(namespace.global));
  frame.routine = routine;
  for (const record of owner?.lineage() ?? []) {
    if (record.partial) frame.hearsay.anyName = true;
    for (const name of record.variables)
      preset(frame, name).value = record.system === 'TclOO' ? linkTo(interp.world.nowhere) : ANYTHING;
  }
  signature.parameters.forEach(({ name }, parameter) => {
    preset(frame, name.text).value = scalar(Value.unknown({ parameter }));
  });
  if (!signature.known || !routine.body.known) frame.hearsay.anyName = true;
  return frame;
}

function preset(frame: Frame, name: string): Variable {
  const variable = frame.variable(name);
  variable.everWritten = variable.shared = true;
  return variable;
}

/** Without repeats, and with variables first: a script that a control structure runs reads its loop variable. */
function condense(effects: readonly CallerEffect[]): CallerEffect[] {
  const distinct = new Map<string, CallerEffect>();
  for (const effect of effects) {
    const subject =
      effect.kind === 'script'
        ? effect.parameter
        : effect.kind === 'variable'
          ? (effect.name.provenance?.parameter ?? ` ${effect.name.text}`)
          : '';
    if (distinct.size < MAX_EFFECTS) distinct.set(`${effect.kind} ${effect.level} ${subject}`, effect);
    else distinct.set(`anything ${effect.level} `, { kind: 'anything', level: effect.level });
  }
  return [...distinct.values()].sort(
    (first, second) => Number(first.kind === 'script') - Number(second.kind === 'script'),
  );
}
