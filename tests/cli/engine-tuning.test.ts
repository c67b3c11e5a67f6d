import { spawnSync } from 'node:child_process';
import { engineFlags } from '../../cli/engine-tuning';

test('this Node takes its engine flags without a word', () => {
  const script = `for (const flag of ${JSON.stringify(engineFlags(process.versions.node))}) v8.setFlagsFromString(flag)`;
  expect(spawnSync(process.execPath, ['-e', script], { encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: '',
    stderr: '',
  });
});

test('a flag is not given to a Node that has dropped it', () => {
  expect(engineFlags('24.1.0')).toContain('--no-polymorphic-inlining');
  expect(engineFlags('26.0.0')).not.toContain('--no-polymorphic-inlining');
});

test('a Node that is newer than the table is left alone', () => {
  expect(engineFlags('100.0.0')).toEqual([]);
});
