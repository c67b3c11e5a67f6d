import { HOLE, couldEqual, knownStretches } from '../values/holes';
import type { Value } from '../values/value';

const SURROGATE = /[\ud800-\udfff]/;
const NOT_ASCII = /[^\0-\x7f]/;

/** Tcl versions count and order the characters outside the Basic Multilingual Plane differently. */
export function hasWideCharacter(text: string): boolean {
  return SURROGATE.test(text);
}

/** Beyond ASCII, case and character classes follow the Unicode tables of each Tcl release. */
export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

/** -1, 0 or 1; undefined where Tcl versions differ. */
export function compareTexts(first: string, second: string): number | undefined {
  if (first === second) return 0;
  if (hasWideCharacter(first) || hasWideCharacter(second)) return undefined;
  return first < second ? -1 : 1;
}

/** Whether the two texts are equal, if what is known of them decides that. */
export function decideEquality(first: Value, second: Value): boolean | undefined {
  if (first.known && second.known) return first.text === second.text;
  if (!first.known && !second.known) return undefined;
  const [partial, known] = first.known ? [second, first] : [first, second];
  if (partial.text === HOLE) return undefined;
  // In the text of a list, the space or the braces beside unknown elements may not really be there.
  if (/[\s{}\\]/.test(partial.text)) {
    const words = knownStretches(partial.text).flatMap((stretch) => stretch.split(/[\s{}\\]+/));
    return couldEqual(HOLE + words.join(HOLE) + HOLE, known.text) ? undefined : false;
  }
  return couldEqual(partial.text, known.text) ? undefined : false;
}

/** Whether one of the items equals the value, if what is known decides that. */
export function decideMembership(value: Value, items: readonly Value[]): boolean | undefined {
  let verdict: boolean | undefined = false;
  for (const item of items) {
    const equal = decideEquality(value, item);
    if (equal) return true;
    if (equal === undefined) verdict = undefined;
  }
  return verdict;
}
