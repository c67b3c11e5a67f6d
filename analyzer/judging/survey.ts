import { remember } from '../../interpreter-core/collections';
import { isQualified, tailOf } from '../../interpreter-core/state/names';
import type { Namespace } from '../../interpreter-core/state/namespace';
import { type SourceFile, spanKey } from '../../interpreter-core/syntax/source';
import { closestSpelling } from '../../interpreter-core/text/spelling';
import type { Program } from '../loading/program';

/** Counts stop here; no threshold is higher. */
const ENOUGH = 20;

const REPLACED_BUILTIN = 3;

/** What the programs of a project show when taken together. */
export class Survey {
  private readonly sites = new Map<string, Set<string>>();
  private readonly strangers = new Map<Namespace, Set<string>>();
  private readonly missingMembers = new Map<Namespace, Set<string>>();
  private readonly foreignUses = new Map<string, Set<string>>();
  private readonly loaders = new Map<SourceFile, Program[]>();

  constructor(programs: readonly Program[]) {
    for (const program of programs) {
      const { facts, world } = program.interp;
      for (const file of program.files) remember(this.loaders, file, () => []).push(program);
      for (const { path, at, word, problem } of facts.all('builtinMisuse')) {
        if ('choices' in problem && closestSpelling(word, problem.choices) === undefined)
          count(this.foreignUses, path, spanKey(at));
      }
      for (const { name, at, namespace } of facts.all('unresolvedCall')) {
        count(this.sites, name, spanKey(at));
        if (world.definedNames.has(tailOf(name))) continue;
        if (isQualified(name)) count(this.missingMembers, namespace.global.slotFor(name).namespace, tailOf(name));
        else count(this.strangers, namespace, name);
      }
    }
  }

  /** In how many places a name finds no command. A typo is rare; a host's command is not. */
  uses(name: string): number {
    return this.sites.get(name)?.size ?? 0;
  }

  /** Whether code in this namespace calls so many names that nothing defines that C code must be filling it. */
  isExtended(namespace: Namespace): boolean {
    return (this.strangers.get(namespace)?.size ?? 0) >= ENOUGH;
  }

  /** How many names that nothing defines are called with this namespace as their qualifier. */
  missingFrom(namespace: Namespace): number {
    return this.missingMembers.get(namespace)?.size ?? 0;
  }

  /** Whether a builtin is given words that it does not know so often that a host must have put its own in its place. */
  isReplacedByHost(path: string): boolean {
    return (this.foreignUses.get(path)?.size ?? 0) >= REPLACED_BUILTIN;
  }

  loadersOf(file: SourceFile): readonly Program[] {
    return this.loaders.get(file) ?? [];
  }
}

function count<K>(counts: Map<K, Set<string>>, key: K, item: string): void {
  const items = counts.get(key) ?? new Set();
  if (items.size < ENOUGH) counts.set(key, items.add(item));
}
