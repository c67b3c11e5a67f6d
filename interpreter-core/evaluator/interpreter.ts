import { type Circumstances, type Fact, type FactKind, FactLog } from '../facts';
import { LOADING_STEPS } from '../limits';
import type { Binding, Slot } from '../state/command';
import { Frame } from '../state/frame';
import type { Namespace } from '../state/namespace';
import type { Routine } from '../state/routine';
import { Surroundings } from '../state/surroundings';
import type { Trail } from '../state/trail';
import { Command, CompoundWord } from '../syntax/nodes';
import type { SourceFile, Span } from '../syntax/source';
import { EMPTY, type Value } from '../values/value';
import type { BodyCheck } from './body-check';
import { Budget } from './budget';
import type { Callback } from './callbacks';
import type { Loader } from './loader';
import { Code, Mode } from './mode';
import type { Region } from './regions';
import type { World } from './world';

/** The options of the `return` in flight. An undefined code is one that we do not know. */
export interface Returning {
  readonly code: Code | undefined;
  readonly level: number;
}

export const PLAIN_RETURN: Returning = { code: Code.Ok, level: 1 };

const SLIPS: ReadonlySet<FactKind> = new Set([
  'flaw',
  'unresolvedCall',
  'builtinMisuse',
  'wrongArgs',
  'malformedCall',
  'unsetLocal',
  'misplacedComment',
]);

/** A proc call that loading has entered. */
export interface Activation {
  readonly routine: Routine;
  readonly site: Command;
  readonly undecidedDepth: number;
}

/** A file that is being sourced. */
export interface Loading {
  readonly file: SourceFile;
  readonly outer: Loading | undefined;
  /** How many calls were active, and how deeply scripts were nested, when it began. */
  readonly callDepth: number;
  readonly nesting: number;
}

/** What `auto_load` is doing, so that each command that it replaces can be noted. */
export interface AutoLoading {
  readonly defined: Set<Slot>;
  replace(slot: Slot, by: Span): void;
}

/** The state of evaluating one program. The functions that act on it are in the files beside this one. */
export class Interpreter {
  readonly trail: Trail;
  readonly facts = new FactLog();
  readonly surroundings = new Surroundings();
  budget = new Budget(LOADING_STEPS);

  frame: Frame;
  mode = 0;
  code = Code.Ok;
  returning = PLAIN_RETURN;
  regions: Region[] = [];
  calls: Activation[] = [];
  /** The step at which the outermost active call began. */
  callStart = 0;
  nesting = 0;
  undecidedDepth = 0;
  /** Counts commands that might have raised an error unseen, so that `catch` knows whether it knows. */
  risks = 0;
  raisedWhileLoading = false;
  /** How many child interpreters have been made. */
  children = 0;

  /** The command being run, its name as written, and its arguments when they line up with its words. */
  site: Command;
  callee: Value = EMPTY;
  siteArgs: readonly Value[] | undefined = undefined;

  loading: Loading | undefined = undefined;
  autoLoading: AutoLoading | undefined = undefined;
  /** Loading is over, so the command table is final and bodies can be summarised. */
  loaded = false;
  body: BodyCheck | undefined = undefined;
  callback: Callback | undefined = undefined;

  readonly pendingRoutines: Routine[] = [];
  readonly pendingCallbacks: Callback[] = [];
  /** Definitions on paths that were undone. Bodies may run after any of them. */
  readonly latent: { slot: Slot; binding: Binding }[] = [];
  /** Skipped code that has been checked, so that a loop around it does not check it again. */
  readonly checkedAside = new Set<object>();
  /** Commands at which a limit was met, so that runaway code says so once. */
  readonly abandoned = new Set<Command>();
  /** Builtins that code directly in a namespace has called, by the slot that would shadow them. */
  readonly builtinsUsed = new Set<Slot>();

  constructor(
    readonly world: World,
    readonly loader: Loader,
    start: Span,
  ) {
    this.trail = world.trail;
    this.frame = new Frame('namespace', world.global, undefined);
    this.site = Command.standingFor(start);
    // V8 takes a field that is set once for a constant, and would discard all compiled code at the first body.
    this.returnToTopLevel();
  }

  get namespace(): Namespace {
    return this.frame.namespace;
  }

  get circumstances(): Circumstances {
    const uncertainCall = Mode.InCall | Mode.Uncertain;
    return {
      ordered: !this.is(Mode.Abstract) && (this.mode & uncertainCall) !== uncertainCall,
      conditional: this.is(Mode.Uncertain),
      probing: this.is(Mode.Probing),
      skipped: this.is(Mode.Skipped),
    };
  }

  /** Checking runs most code once, and keeping its trees would take most of our memory. */
  get mayRunAgain(): boolean {
    return (this.mode & (Mode.Abstract | Mode.Unrolled)) !== Mode.Abstract;
  }

  /** Whether any of these bits of `Mode` is set. */
  is(bits: number): boolean {
    return (this.mode & bits) !== 0;
  }

  /** Whether the last command ended in anything but a plain result. */
  interrupted(): boolean {
    return this.code !== Code.Ok;
  }

  withMode<T>(set: number, clear: number, action: () => T): T {
    const saved = this.mode;
    this.mode = (saved & ~clear) | set;
    const result = action();
    this.mode = saved;
    return result;
  }

  inFrame<T>(frame: Frame, action: () => T): T {
    const saved = this.frame;
    this.frame = frame;
    const result = action();
    this.frame = saved;
    return result;
  }

  /** Drops everything that was under way. */
  returnToTopLevel(): void {
    this.frame = new Frame('namespace', this.world.global, undefined);
    this.code = Code.Ok;
    this.mode = this.nesting = this.undecidedDepth = 0;
    this.budget = new Budget(LOADING_STEPS);
    this.regions = [];
    this.calls = [];
    this.loading = this.autoLoading = this.body = this.callback = undefined;
  }

  /** Records a fault. */
  report<K extends FactKind>(kind: K, fact: Fact<K>): void {
    if (!this.is(Mode.Muted) && (!this.is(Mode.Testing) || SLIPS.has(kind))) this.facts.add(kind, fact);
  }

  /** Records a fault in how code is written, which the check of a called proc's body finds anyway. */
  reportForm<K extends FactKind>(kind: K, fact: Fact<K>): void {
    if (!this.is(Mode.InCall) && !this.site.source.generated) this.report(kind, fact);
  }

  /** The place of the command being run. */
  here(): Span {
    return spanOfCommand(this.site);
  }

  /** The place of the call that entered the running proc. */
  caller(): Span | undefined {
    const call = this.calls.at(-1);
    return call && this.is(Mode.InCall) ? spanOfCommand(call.site) : undefined;
  }

  /** Where to point for an argument: at the word that gave it, else where its text was written. */
  placeOf(value: Value): Span {
    const { site } = this;
    if (this.siteArgs && !this.isWrittenHere(value)) {
      const index = this.siteArgs.indexOf(value) + 1;
      const word = index > 0 || value === this.callee ? site.words[index] : undefined;
      if (word instanceof CompoundWord) return site.source.locate(word.start, word.end);
    }
    return value.span ?? this.here();
  }

  /** Whether a command or value is written in the body of a proc that loading has entered. */
  isInRunningBody({ source, start, end }: Command | Value): boolean {
    return this.calls.some(({ routine: { body } }) => body.source === source && body.start <= start && end <= body.end);
  }

  isWrittenHere(value: Value): boolean {
    const { site } = this;
    return value.source === site.source && value.start >= site.start && value.end <= site.end;
  }
}

export function spanOfCommand(command: Command): Span {
  return command.source.locate(command.start, command.end);
}
