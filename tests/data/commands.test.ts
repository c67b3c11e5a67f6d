import fc from 'fast-check';
import { DATA_COMMANDS } from '../../interpreter-core/data';
import { describeWithTclsh } from '../tclsh';
import { CALLS } from './calls';
import { commandTrial, expectAgreement, sample } from './harness';

const ONLY_IN_TCL_9 = ['dict getdef', 'dict getwithdefault', 'string insert'];

test('every data command has generated calls', () => {
  expect([...new Set(CALLS.map(({ path }) => path)), ...ONLY_IN_TCL_9].sort()).toEqual(
    [...DATA_COMMANDS.keys()].sort(),
  );
});

describeWithTclsh('agrees with tclsh', () => {
  test.each(CALLS)('$path', ({ path, args, initial = fc.constant(undefined), weight, share }) => {
    const trials = sample(fc.tuple(args, initial), weight).map(([words, value]) => commandTrial(path, words, value));
    expectAgreement(trials, share);
  });
});
