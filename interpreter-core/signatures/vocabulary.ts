import { DEFAULT_VERSION, type TclVersion } from '../version';
import { type Availability, isAvailable } from './row';

export interface Term extends Availability {
  readonly name: string;
}

const PREFERRED_VERSIONS: readonly TclVersion[] = [DEFAULT_VERSION, '9.0', '8.5'];

/** A set of subcommands, options or keywords, looked up as Tcl does: by full name, else by unique prefix. */
export class Vocabulary<T extends Term> {
  private readonly byName = new Map<string, T>();

  constructor(
    readonly terms: readonly T[],
    private readonly exact: boolean,
  ) {
    for (const term of terms) this.byName.set(term.name, term);
  }

  find(word: string, version: TclVersion | undefined): T | undefined {
    const named = this.byName.get(word);
    if (named && isAvailable(named, version)) return named;
    if (word === '') return undefined;
    for (const tried of version ? [version] : PREFERRED_VERSIONS) {
      const completions = this.completions(word, tried);
      if (completions.length === 1) return completions[0];
    }
    return undefined;
  }

  isAmbiguous(word: string, version: TclVersion | undefined): boolean {
    return this.completions(word, version).length > 1;
  }

  names(version: TclVersion | undefined): string[] {
    return this.terms
      .filter((term) => isAvailable(term, version))
      .map((term) => term.name)
      .sort();
  }

  private completions(word: string, version: TclVersion | undefined): T[] {
    return this.exact ? [] : this.terms.filter((term) => term.name.startsWith(word) && isAvailable(term, version));
  }
}
