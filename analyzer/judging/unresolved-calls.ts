import { candidateSlots, resolveCommand } from '../../interpreter-core/evaluator/resolution';
import type { Fact } from '../../interpreter-core/facts';
import { commandsOf } from '../../interpreter-core/signatures';
import type { Slot } from '../../interpreter-core/state/command';
import { isQualified, parseName, tailOf } from '../../interpreter-core/state/names';
import type { Namespace } from '../../interpreter-core/state/namespace';
import { globMatch } from '../../interpreter-core/text/glob';
import { indexKeys } from '../loading/auto-load';
import type { Evidence } from '../verdicts';
import type { Judge } from './judge';
import { NearMisses, isSlip } from './near-miss';

type Call = Fact<'unresolvedCall'>;

/** This many different unexplained names mean that something we cannot see supplies commands. */
const HOST_THRESHOLD = 4;

/** A name that is called in more places than this is somebody's command, however much it looks like another. */
const MOST_USES_OF_A_TYPO = 3;

const STRAY_KEYWORDS = new Set(['else', 'elseif']);

interface Suspect {
  readonly call: Call;
  readonly meant: string | undefined;
}

/** Decides which of the calls that found no command are faults. An unseen name alone is none. */
export function judgeUnresolvedCalls(judge: Judge): void {
  const nearMisses = new NearMisses(judge.program, judge.speller);
  const guesses = new Map<string, string | undefined>();
  const suspects: Suspect[] = [];
  for (const call of judge.program.interp.facts.all('unresolvedCall')) {
    if (call.brokenOff || isSettled(judge, call) || isAccountedFor(judge, call)) continue;
    const key = `${call.namespace.fullName} ${call.name}`;
    if (!guesses.has(key)) guesses.set(key, nearMisses.find(call.name, call.namespace));
    suspects.push({ call, meant: guesses.get(key) });
  }
  const unexplained = suspects.filter(
    ({ call, meant }) => !call.probing && !call.skipped && (meant === undefined || !isSlip(call.name, meant, 'some')),
  );
  const byHolder = new Map<Namespace, Map<string, number>>();
  for (const { call } of unexplained) {
    const weights = byHolder.get(holderOf(call)) ?? new Map<string, number>();
    byHolder.set(
      holderOf(call),
      weights.set(call.name, Math.max(weights.get(call.name) ?? 0, hostWeight(judge, call))),
    );
  }
  const totals = new Map(
    [...byHolder].map(([holder, weights]) => [holder, [...weights.values()].reduce((sum, weight) => sum + weight)]),
  );
  const isHosted = (namespace: Namespace): boolean => (totals.get(namespace) ?? 0) >= HOST_THRESHOLD;

  const { global } = judge.program.interp.world;
  judge.isHosted = isHosted(global);
  const hostCall = judge.isHosted && unexplained.find(({ call }) => holderOf(call) === global && judge.isClosed(call));
  if (hostCall) {
    const names = [...(byHolder.get(global)?.keys() ?? [])];
    judge.verdicts.add('hostedScript', { at: hostCall.call.at, examples: names.slice(0, 3), count: names.length });
  }
  for (const suspect of suspects) weigh(judge, suspect, isHosted(global), isHosted(holderOf(suspect.call)));
}

/** A name counts double if it is shaped like a tool's command, or is used as freely as one. */
function hostWeight({ survey }: Judge, { name, hasOptions }: Call): number {
  return (hasOptions && name.includes('_')) || survey.uses(name) > MOST_USES_OF_A_TYPO ? 2 : 1;
}

/** The namespace that a host would have to put the command in. */
function holderOf({ name, namespace }: Call): Namespace {
  const parsed = parseName(name);
  const relative = namespace.holderOf(parsed);
  return parsed.qualifiers.length > 0 && relative.exists ? relative : namespace.global.holderOf(parsed);
}

/** Handles the calls that need no weighing of evidence. */
function isSettled(judge: Judge, call: Call): boolean {
  const { verdicts, program } = judge;
  const { name, namespace, at } = call;
  const slot = resolveCommand(name, namespace);
  if (slot) {
    judgeOrder(judge, call, slot);
    return true;
  }
  if (STRAY_KEYWORDS.has(name) && !namespace.vague && !program.interp.world.definedNames.has(name)) {
    verdicts.add('strayKeyword', { at, name });
    return true;
  }
  const unindexed =
    call.probing || call.use === 'rename' ? undefined : program.autoLoader.findUnindexed(indexKeys(name, namespace));
  if (!unindexed || program.autoLoader.find(name, namespace) || judge.hasUnseenCode(call)) return false;
  verdicts.add('unindexedCall', { at, name, definedAt: unindexed.at });
  return true;
}

/** The command exists in the end, but loading called it first. */
function judgeOrder(judge: Judge, call: Call, slot: Slot): void {
  const { program } = judge;
  const closed = judge.isClosed(call);
  const definedAt = slot.definition?.at;
  if (!call.ordered || call.probing || judge.hasUnseenCode(call) || program.interp.world.probedNames.has(slot.name))
    return;
  if (!closed) {
    // A host's command can be wrapped, and a file that is sourced twice can call its own earlier procs.
    const hasOtherSource = slot.history?.some((other) => other.at?.file !== definedAt?.file);
    const { surroundings } = program.interp;
    if (
      call.conditional ||
      slot.value?.maybe ||
      call.use === 'rename' ||
      hasOtherSource ||
      !definedAt ||
      surroundings.unseenPackages.size > 0
    )
      return;
    if (
      surroundings.hearsay.mentions(slot.name) ||
      program.interp.facts.all('unresolvedCall').some((other) => other.use === 'rename' && other.name === call.name)
    )
      return;
  }
  if (program.interp.surroundings.mayDefine(slot.fullName)) return;
  const evidence = { kind: 'later', at: definedAt } as const;
  judge.verdicts.add('unknownCommand', {
    at: call.at,
    name: call.name,
    use: call.use,
    evidence,
    certain: closed && !call.conditional,
  });
}

/** Whether something says where the command may come from. */
function isAccountedFor(judge: Judge, call: Call): boolean {
  const { interp, project, autoLoader } = judge.program;
  const { name, namespace } = call;
  const tail = tailOf(name);
  const closed = judge.isClosed(call);
  if (namespace.vague || name.startsWith('.') || interp.world.probedNames.has(tail)) return true;
  if (namespace.global.slots.get('unknown')?.definition?.kind === 'proc' || namespace.unknownHandler.value) return true;
  if (project.input.settings.commands?.some((glob) => globMatch(glob.replace(/^::/, ''), name.replace(/^::/, ''))))
    return true;
  if (call.use === 'call' && autoLoader.find(name, namespace)) return true;
  if (judge.hasHeard(tail, closed)) return true;
  const definitions = candidateSlots(name, namespace).flatMap((slot) => slot.history ?? []);
  // In a closed world only the program's own files count, and for a call made while loading not even those.
  return closed
    ? !call.ordered &&
        definitions.some(
          ({ at }) => !at || judge.program.files.has(at.file) || judge.meetElsewhere(call.at.file, at.file),
        )
    : definitions.length > 0;
}

function weigh(judge: Judge, { call, meant }: Suspect, hosted: boolean, holderHosted: boolean): void {
  const { surroundings, world } = judge.program.interp;
  const { name, namespace } = call;
  const holder = holderOf(call);
  const tail = tailOf(name);
  const homes = isQualified(name) ? [holder] : [namespace, namespace.global];
  const mayExist = homes.some(
    (home) =>
      surroundings.mayDefine(home.qualify(tail)) ||
      (!home.isGlobal && surroundings.fills(home)) ||
      surroundings.openNamespaces.has(home),
  );
  const excused = call.probing || call.skipped || mayExist || isHostCommand(judge, name);
  const closed = !excused && !hosted && judge.isClosed(call) && !isUsedAsHostCommand(judge, call);
  const ownsHolder =
    !excused && !holderHosted && judge.survey.missingFrom(holder) < HOST_THRESHOLD && judge.ownsNamespace(holder, call);
  const isRare = judge.survey.uses(name) <= MOST_USES_OF_A_TYPO;

  let evidence: Evidence | undefined;
  const trustsSpelling =
    isRare &&
    !(holder.foreign && !holder.isGlobal) &&
    !isHostCommand(judge, name) &&
    !(call.probing && call.ordered) &&
    call.use === 'call';
  const isOtherName = world.definedNames.has(tail) && meant !== undefined && tailOf(meant) !== tail;
  const amongHost = isQualified(name)
    ? holderHosted || judge.survey.isExtended(holder)
    : hosted || (!namespace.isGlobal && judge.survey.isExtended(namespace));
  const company = amongHost
    ? 'host'
    : mayExist || judge.hasUnseenCode(call) || surroundings.unseenPackages.size > 0
      ? 'some'
      : 'none';
  if (
    meant !== undefined &&
    (closed || ownsHolder || (trustsSpelling && !isOtherName && isSlip(name, meant, company)))
  ) {
    evidence = { kind: 'misspelt', meant, at: resolveCommand(meant, namespace)?.origin.definition?.at };
  } else if (!excused && (closed || ownsHolder || (!hosted && !judge.hasUnseenCode(call)))) {
    evidence = definedElsewhere(judge, call, closed || ownsHolder);
  }
  if (closed) evidence ??= { kind: 'closed-world' };
  else if (ownsHolder) evidence ??= { kind: 'closed-namespace', namespace: holder.fullName };
  if (!evidence) return;
  const certain = closed || (ownsHolder && (evidence.kind === 'misspelt' || judge.program.kind === 'package'));
  judge.verdicts.add('unknownCommand', { at: call.at, name, use: call.use, evidence, certain });
}

/** A command of a host that we know, in a program that may well be run by that host. */
function isHostCommand({ program }: Judge, name: string): boolean {
  const key = name.replace(/^::/, '');
  return program.detectsHosts && (['tk', 'expect', 'sdc'] as const).some((host) => commandsOf(host).has(key));
}

/** Tk has commands for every widget and image, and for every part of itself that it loads on demand. */
function isUsedAsHostCommand({ program }: Judge, { name }: Call): boolean {
  return program.interp.surroundings.hosts.has('tk') && /^(?:::)?(?:tk|ttk|console)/.test(name);
}

/** The program has a proc of just this name, in a namespace that the call does not reach. */
function definedElsewhere(judge: Judge, call: Call, isKnownMissing: boolean): Evidence | undefined {
  const { interp, files } = judge.program;
  const tail = tailOf(call.name);
  if (!interp.world.definedNames.has(tail)) return undefined;
  if (!isKnownMissing && (isQualified(call.name) || interp.surroundings.unseenPackages.size > 0)) return undefined;
  const fullName = judge.procsByTail().get(tail);
  const slot = fullName === undefined ? undefined : call.namespace.global.slotFor(fullName);
  const at = slot?.definition?.at;
  if (!slot || !at || !files.has(at.file)) return undefined;
  // A loader that we cannot see may import it, as some other program does.
  const isImportedSomewhere = (slot.importers?.size ?? 0) > 0;
  if (!isKnownMissing && (isImportedSomewhere || judge.survey.uses(call.name) > MOST_USES_OF_A_TYPO)) return undefined;
  return { kind: 'elsewhere', fullName: slot.fullName, at };
}
