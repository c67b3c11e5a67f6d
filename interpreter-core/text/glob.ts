const GLOB_CHARACTER = /[*?[\\]/;
const NO_MATCH = -1;

/** Whether the pattern may match anything but itself. */
export function isGlob(pattern: string): boolean {
  return GLOB_CHARACTER.test(pattern);
}

/** The most character comparisons that `globMatch` may make. */
export function globCost(pattern: string, text: string): number {
  return pattern.includes('*') ? pattern.length * text.length : pattern.length;
}

/** Tcl's `string match`. Only the latest `*` is ever retried, since it can absorb whatever an earlier one could. */
export function globMatch(pattern: string, text: string, nocase: boolean = false): boolean {
  if (nocase) return globMatch(pattern.toLowerCase(), text.toLowerCase());
  let afterStar = NO_MATCH;
  let starEnd = 0;
  let inPattern = 0;
  for (let inText = 0; inText < text.length;) {
    if (pattern[inPattern] === '*') {
      afterStar = ++inPattern;
      starEnd = inText;
      if (inPattern === pattern.length) return true;
      continue;
    }
    inPattern = matchCharacter(pattern, inPattern, text[inText++]);
    if (inPattern !== NO_MATCH) continue;
    if (afterStar === NO_MATCH) return false;
    inPattern = afterStar;
    inText = ++starEnd;
  }
  while (pattern[inPattern] === '*') inPattern++;
  return inPattern === pattern.length;
}

/** Where the pattern goes on after it has matched the character. */
function matchCharacter(pattern: string, at: number, character: string): number {
  if (pattern[at] === '?') return at + 1;
  if (pattern[at] === '[') return matchSet(pattern, at + 1, character);
  if (pattern[at] === '\\') at++;
  return pattern[at] === character ? at + 1 : NO_MATCH;
}

/** A set has no escapes and no negation, a range may run backwards, and the closing bracket may be missing. */
function matchSet(pattern: string, at: number, character: string): number {
  while (at < pattern.length && pattern[at] !== ']') {
    const first = pattern[at++];
    let last = first;
    if (pattern[at] === '-') {
      if (at + 1 === pattern.length) return NO_MATCH;
      last = pattern[at + 1];
      at += 2;
    }
    if ((first <= character && character <= last) || (last <= character && character <= first)) {
      const close = pattern.indexOf(']', at);
      return close < 0 ? pattern.length : close + 1;
    }
  }
  return NO_MATCH;
}
