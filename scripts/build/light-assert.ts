// Takes the place of `assert` in the bundle. yargs uses only these two, and Node's module loads all its streams.

export function strictEqual(actual: unknown, expected: unknown, message?: string): void {
  if (!Object.is(actual, expected)) throw new Error(message ?? `expected ${expected}, not ${actual}`);
}

export function notStrictEqual(actual: unknown, unwanted: unknown, message?: string): void {
  if (Object.is(actual, unwanted)) throw new Error(message ?? `unexpected ${actual}`);
}
