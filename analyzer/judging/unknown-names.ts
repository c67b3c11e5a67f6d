import { spanKey } from '../../interpreter-core/syntax/source';
import type { Program } from '../loading/program';

/** Where, over the whole project, each name that found no command is called. A typo is rare; a host's command is not. */
export class UnknownNames {
  private readonly sites = new Map<string, Set<string>>();

  constructor(programs: readonly Program[]) {
    for (const { interp } of programs) {
      for (const { name, at } of interp.facts.all('unresolvedCall')) {
        const sites = this.sites.get(name) ?? new Set();
        if (sites.size < 10) this.sites.set(name, sites.add(spanKey(at)));
      }
    }
  }

  /** Counted up to ten. */
  uses(name: string): number {
    return this.sites.get(name)?.size ?? 0;
  }
}
