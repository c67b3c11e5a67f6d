import { applyBinary } from '../../interpreter-core/expr/operators';
import { globMatch } from '../../interpreter-core/text/glob';
import { Value } from '../../interpreter-core/values/value';
import { call } from './harness';

const LONG = 'a'.repeat(900_000);

test.each([
  ['string repeat', 'abc', '999999999'],
  ['lrepeat', '999999999', 'a'],
  ['lrepeat', '10000', LONG],
  ['format', '%999999999d', '1'],
  ['format', '%.999999999f', '1'],
  ['format', '%*s', '999999999', 'a'],
  ['format', '%900000s'.repeat(1000), ...Array<string>(1000).fill('a')],
  ['string map', `a ${LONG}`, LONG],
  ['string map', `a ${'b'.repeat(1000)}`, LONG],
  ['string match', `*${'a'.repeat(400_000)}b`, LONG],
  ['join', 'a '.repeat(10_000), LONG],
  ['split', LONG, ''],
  ['regexp', '(a*)*(a*)*b', LONG],
  ['regexp', '(((a{1,255}){1,255}){1,255})b', 'a'.repeat(5000)],
  ['regexp', `${'('.repeat(900)}a${')'.repeat(900)}`, 'a'],
  ['regsub', '-all', 'a', 'a'.repeat(5000), LONG],
  ['regsub', '-all', 'a', 'a'.repeat(5000), '&'.repeat(100_000)],
  ['incr', 'a', '9'.repeat(900_000)],
])('%s gives up on a bomb (%#)', (path, ...args) => {
  expect(call(path, args).result?.known).toBeFalsy();
});

test.each([
  ['9', '**', '999999999999'],
  ['1', '<<', '999999999999'],
  ['9'.repeat(500), '*', '9'.repeat(500)],
])('huge integers are unknown (%#)', (left, operator, right) => {
  expect(applyBinary(operator, Value.of(left), Value.of(right), '8.6').known).toBe(false);
});

test('patterns that make backtracking explode are still answered', () => {
  expect(globMatch(`${'*a'.repeat(50)}b`, 'a'.repeat(200))).toBe(false);
  expect(call('regexp', ['^(a+)+b', 'a'.repeat(60)]).result?.text).toBe('0');
});

test('work on big values is charged', () => {
  expect(call('string reverse', [LONG]).steps).toBeGreaterThan(500);
  expect(call('lsort', ['a '.repeat(10_000)]).steps).toBeGreaterThan(100);
  expect(call('llength', ['a b c']).steps).toBe(0);
});
