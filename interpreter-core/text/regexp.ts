import { hasWideCharacter } from './comparison';
import { RegexpMatcher } from './regexp-matcher';
import { BeyondModel } from './regexp-nodes';
import { type RegexpOptions, parseRegexp } from './regexp-parser';

/** Longer than any pattern written by hand. It bounds the cost of parsing, and of testing one character. */
const MAX_PATTERN_LENGTH = 2000;
const MATCH_STEPS_PER_STEP = 20;

/** Runs `search` with a matcher. Undefined if the pattern is malformed or not modelled, or matching takes too long. */
export function withMatcher<Result>(
  pattern: string,
  text: string,
  options: RegexpOptions,
  charge: (steps: number) => void,
  search: (matcher: RegexpMatcher) => Result,
): Result | undefined {
  if (pattern.length > MAX_PATTERN_LENGTH || hasWideCharacter(pattern) || hasWideCharacter(text)) return undefined;
  let matcher: RegexpMatcher | undefined;
  try {
    matcher = new RegexpMatcher(parseRegexp(pattern, options), text);
    return search(matcher);
  } catch (error) {
    if (error instanceof BeyondModel) return undefined;
    throw error;
  } finally {
    charge(Math.ceil((pattern.length + (matcher?.steps ?? 0)) / MATCH_STEPS_PER_STEP));
  }
}

/** Whether a Tcl regular expression matches somewhere in the text, if that can be told. */
export function matchRegexp(
  pattern: string,
  text: string,
  options: RegexpOptions,
  charge: (steps: number) => void,
): boolean | undefined {
  return withMatcher(pattern, text, options, charge, (matcher) => matcher.find(0, false) !== undefined);
}
