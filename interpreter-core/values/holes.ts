// A partly known value is text with holes. The holes are Unicode noncharacters, which no real text needs.

/** Stands for any text at all, so in a list or script for any number of words. */
export const HOLE = '\ufdd0';

/** Stands for unknown text that `list` has quoted, so it stays inside one word. */
export const QUOTED_HOLE = '\ufdd1';

const ANY_HOLE = /[\ufdd0\ufdd1]/;
const HOLE_RUNS = /[\ufdd0\ufdd1]+/g;

export function hasHole(text: string): boolean {
  return ANY_HOLE.test(text);
}

/** The known stretches between the holes. */
export function knownStretches(text: string): string[] {
  return text.split(HOLE_RUNS);
}

/** The text with `*` for each unknown part, for people to read. */
export function showHoles(text: string): string {
  return text.replace(HOLE_RUNS, '*');
}

/** Whether some filling of the holes in `partial` gives `text`. */
export function couldEqual(partial: string, text: string): boolean {
  const stretches = knownStretches(partial);
  if (stretches.length === 1) return partial === text;
  const last = stretches[stretches.length - 1];
  if (!text.startsWith(stretches[0]) || !text.endsWith(last)) return false;
  let at = stretches[0].length;
  for (const stretch of stretches.slice(1, -1)) {
    at = text.indexOf(stretch, at);
    if (at < 0) return false;
    at += stretch.length;
  }
  return at <= text.length - last.length;
}
