// npm runs this to build the package when it is packed or installed from git. It is plain JavaScript because
// nothing may be installed yet, and prints nothing to standard output, which pre-commit reads as a file name.
const { spawnSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');

/** @param {string[]} words arguments for Node */
function run(words) {
  const { status } = spawnSync(process.execPath, words, { cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

// A global install from git gets no development dependencies.
if (!['esbuild', 'tsx', 'typescript'].every((name) => existsSync(join(root, 'node_modules', name)))) {
  run([process.env.npm_execpath, 'ci', '--global=false', '--prefix=.', '--include=dev', '--ignore-scripts']);
}
run(['--import', 'tsx', 'scripts/build.ts']);
