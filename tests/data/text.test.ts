import fc from 'fast-check';
import { isGlob } from '../../interpreter-core/text/glob';
import {
  dirname,
  extension,
  isAbsolute,
  joinPath,
  normalizePath,
  rootname,
  tail,
} from '../../interpreter-core/text/paths';
import { matchRegexp } from '../../interpreter-core/text/regexp';
import { compareVersions, isRequirement, isStable, isVersion, satisfies } from '../../interpreter-core/text/versions';
import { HOLE, showHoles } from '../../interpreter-core/values/holes';
import { TclError } from '../../interpreter-core/values/tcl-error';
import { describeWithTclsh } from '../tclsh';
import { mostly, oneOf, textOf, words } from './generators';
import { expectAgreement, sample } from './harness';

describeWithTclsh('versions agree with tclsh', () => {
  const wellFormed = words(oneOf('0|1|2|01|10'), textOf(['.0', '.0', '.1', '.10', 'a0', 'a1', 'b1'], 2)).map((all) =>
    all.join(''),
  );
  const version = mostly(wellFormed, textOf('1.ab-', 4));
  const requirement = fc.oneof(
    version,
    version.map((min) => `${min}-`),
    words(version, version).map((all) => all.join('-')),
  );
  const checked = (isValid: boolean, answer: () => number | boolean) => () => {
    if (!isValid) throw new TclError('expected version number');
    return [String(Number(answer()))];
  };

  test('package vcompare', () => {
    const trials = sample(words(version, version), 3).map(([first, second]) => ({
      words: ['package', 'vcompare', first, second],
      ours: checked(isVersion(first) && isVersion(second), () => compareVersions(first, second)),
    }));
    expectAgreement(trials, 1);
  });

  test('package vsatisfies', () => {
    const trials = sample(words(version, requirement), 10).map(([have, need]) => ({
      words: ['package', 'vsatisfies', have, need],
      ours: checked(isVersion(have) && isRequirement(need), () => satisfies(have, need)),
    }));
    expectAgreement(trials, 1);
  });
});

test('alpha and beta versions are not stable', () => {
  expect(['1.2', '1.2a1', '1b3'].map(isStable)).toEqual([true, false, false]);
});

test('a pattern with no special character is no glob', () => {
  expect(['a::b', 'a*', 'a?', '[ab]', 'a\\b'].map(isGlob)).toEqual([false, true, true, true, true]);
});

describe('paths', () => {
  test('a drive is a root', () => {
    expect(isAbsolute('C:/x')).toBe(true);
    expect([joinPath('a', 'C:/x', 'y'), dirname('C:/x'), normalizePath('C:/x/../../y')]).toEqual([
      'C:/x/y',
      'C:/',
      'C:/y',
    ]);
  });

  test('normalizing resolves dots', () => {
    expect(['/a/./b/../c//', '/..'].map(normalizePath)).toEqual(['/a/c', '/']);
  });

  test.each([
    [joinPath('/lib', HOLE, 'a.tcl'), '*/a.tcl'],
    [joinPath('/lib', `rev_${HOLE}.tcl`), '/lib/rev_*.tcl'],
    [joinPath(HOLE, '/etc'), '/etc'],
    [tail(`${HOLE}/a.tcl`), 'a.tcl'],
    [tail(`/lib/a${HOLE}.tcl`), '*.tcl'],
    [dirname(`/lib/a${HOLE}`), '*'],
    [extension(`${HOLE}.tcl`), '.tcl'],
    [extension(`a.${HOLE}`), '*'],
    [rootname(`a${HOLE}.tcl`), 'a*'],
    [normalizePath(`/a/${HOLE}/../b`), '*'],
  ])('only what is certain of a path with holes is kept (%#)', (path, shown) => expect(showHoles(path)).toBe(shown));
});

test.each([
  ['^GET\\s+\\w+$', 'get it', true],
  ['^put', 'get it', false],
  ['(a)\\1', 'aa', undefined],
  ['(', 'a', undefined],
  ['\\w', 'é', undefined],
])('matchRegexp %s on %s', (pattern, text, verdict) => {
  expect(matchRegexp(pattern, text, { nocase: true }, () => {})).toBe(verdict);
});
