const ALPHA = -2;
const BETA = -1;

/** Numbers between dots, where one dot may be an `a` or `b` instead. */
export function isVersion(text: string): boolean {
  return text
    .replace(/[ab]/, '.')
    .split('.')
    .every((part) => /^\d+$/.test(part));
}

/** `min`, `min-` or `min-max`. */
export function isRequirement(text: string): boolean {
  const [min, max, ...extra] = text.split('-');
  return extra.length === 0 && isVersion(min) && (!max || isVersion(max));
}

export function isStable(version: string): boolean {
  return !/[ab]/.test(version);
}

/** -1, 0 or 1, as `package vcompare` gives. */
export function compareVersions(first: string, second: string): number {
  return compareParts(partsOf(first), partsOf(second));
}

/** As `package vsatisfies` with one requirement. */
export function satisfies(version: string, requirement: string): boolean {
  const have = partsOf(version);
  const [min, max] = requirement.split('-') as [string, string?];
  if (max && compareVersions(min, max) === 0) return compareVersions(version, min) === 0;
  // A bound stands for its own earliest alpha release.
  if (compareParts(have, [...partsOf(min), ALPHA]) < 0) return false;
  if (max === undefined) return have[0] === partsOf(min)[0];
  return max === '' || compareParts(have, [...partsOf(max), ALPHA]) < 0;
}

function partsOf(version: string): number[] {
  return version.replace('a', `.${ALPHA}.`).replace('b', `.${BETA}.`).split('.').map(Number);
}

function compareParts(first: readonly number[], second: readonly number[]): number {
  for (let at = 0; at < Math.max(first.length, second.length); at++) {
    const left = first[at] ?? 0;
    const right = second[at] ?? 0;
    if (left !== right) return left < right ? -1 : 1;
  }
  return 0;
}
