import { HOLE, couldEqual } from '../values/holes';
import type { Value } from '../values/value';
import { tailOf } from './names';

const NAME_OR_SUBSTITUTION = /\$\{?[\w:]+|[\w:]+/g;

/** More patterns than this say no more than "any name". */
const MAX_PATTERNS = 50;

/** The names that a text holds outside `$` substitutions: those that running it could set. */
export function bareNames(text: string): string[] {
  return (text.match(NAME_OR_SUBSTITUTION) ?? []).filter((name) => name[0] !== '$');
}

/** Names that code out of sight may have set or created. */
export class Hearsay {
  /** Any name at all may have been. */
  anyName = false;
  private readonly unread = new Set<string>();
  private readonly names = new Set<string>();
  private readonly patterns = new Set<string>();

  /** Notes a word given to such code: a name, or a script that may hold names. Says whether it is news. */
  hear(word: Value): boolean {
    const { size } = this.unread;
    return this.unread.add(word.text).size > size;
  }

  /** Notes a name with holes. */
  hearPattern(pattern: string): void {
    if (pattern.replaceAll(HOLE, '') === '' || this.patterns.size >= MAX_PATTERNS) this.anyName = true;
    else this.patterns.add(pattern);
  }

  /** Whether the name itself, or a pattern that fits it, was heard. */
  mentions(name: string): boolean {
    for (const text of this.unread) {
      if (text.length < 100) this.names.add(tailOf(text));
      for (const heard of bareNames(text)) this.names.add(tailOf(heard));
    }
    if (this.unread.size > 0) this.unread.clear();
    return this.names.has(name) || [...this.patterns].some((pattern) => couldEqual(pattern, name));
  }
}
