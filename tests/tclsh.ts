import { spawnSync } from 'node:child_process';

const hasTclsh = spawnSync('tclsh', { input: '' }).status === 0;

/** Skips visibly without tclsh, except in CI, where a missing tclsh must fail. */
export const describeWithTclsh = hasTclsh || process.env.CI ? describe : describe.skip;

/** Runs a script in real Tcl and returns what it printed. */
export function runTclsh(script: string, cwd?: string) {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  const run = spawnSync('tclsh', { input: script, cwd, env, encoding: 'utf8', maxBuffer: 1 << 28 });
  if (run.error) throw run.error;
  return run.stdout;
}

/** Evaluates each script in a fresh child interpreter of one tclsh. Hex keeps every character intact both ways. */
export function evaluateInTclsh(scripts: readonly string[]) {
  const encoded = scripts.map((script) => `{${Buffer.from(script).toString('hex')}}`).join('\n');
  const printed = runTclsh(`
    foreach hex {${encoded}} {
      set child [interp create -safe]
      set code [catch {$child eval [encoding convertfrom utf-8 [binary decode hex $hex]]} result]
      interp delete $child
      puts "$code [binary encode hex [encoding convertto utf-8 $result]]"
    }
  `);
  return printed
    .split('\n')
    .slice(0, -1)
    .map((line) => ({ ok: line[0] === '0', result: Buffer.from(line.slice(2), 'hex').toString() }));
}
