import { decideEquality, hasWideCharacter, isAscii } from '../text/comparison';
import { globCost, globMatch, isGlob } from '../text/glob';
import { matchRegexp } from '../text/regexp';
import { EMPTY, type Value, fromInteger } from '../values/value';
import { lastGiven, readIndex, readOptions } from './arguments';
import { afford, chargeItems, readCountedItems } from './costs';
import type { DataContext } from './data-command';
import { KEY_TYPES, type KeyType, readKeyPath, selectKey, toKey } from './list-keys';
import { buildList } from './lists';

const STYLES = ['-exact', '-glob', '-regexp'] as const;
const UNMODELLED = ['-bisect', '-sorted', '-stride', '-subindices'] as const;
const OPTIONS = [
  ...KEY_TYPES,
  ...STYLES,
  ...UNMODELLED,
  '-all',
  '-index',
  '-inline',
  '-nocase',
  '-not',
  '-start',
] as const;

/** Steps that one search may spend on regular expressions, over all of its elements. */
const MAX_REGEXP_STEPS = 20_000;

type Matcher = (element: Value) => boolean | undefined;

function exactMatcher(pattern: Value, type: KeyType, nocase: boolean, context: DataContext): Matcher {
  if (type === '-ascii' && !nocase) return (element) => decideEquality(pattern, element);
  const wanted = toKey(pattern, type, nocase, context);
  return (element) => {
    const key = wanted === undefined || type === '-dictionary' ? undefined : toKey(element, type, nocase, context);
    return key === undefined ? undefined : key === wanted;
  };
}

function globMatcher(pattern: string, nocase: boolean): Matcher {
  const isModelled = (text: string): boolean => (nocase ? isAscii(text) : !hasWideCharacter(text));
  if (!isModelled(pattern)) return () => undefined;
  return ({ known, text }) => (known && isModelled(text) ? globMatch(pattern, text, nocase) : undefined);
}

function regexpMatcher(pattern: string, nocase: boolean, context: DataContext): Matcher {
  let spent = 0;
  const charge = (steps: number): void => {
    spent += steps;
    context.charge(steps);
  };
  return ({ known, text }) =>
    known && spent < MAX_REGEXP_STEPS ? matchRegexp(pattern, text, { nocase }, charge) : undefined;
}

export function lsearch(args: readonly Value[], context: DataContext): Value | undefined {
  const [list, pattern] = args.slice(-2);
  const options = readOptions(args.slice(0, -2), OPTIONS, ['-index', '-start']);
  if (!options || lastGiven(options, UNMODELLED) || !pattern.known) return undefined;
  const items = readCountedItems(list, context);
  const path = readKeyPath(options.get('-index'));
  const from = options.get('-start');
  if (!items || !path) return undefined;
  const start = from ? readIndex(from, items.length - 1, context.version) : 0;
  if (start === undefined) return undefined;
  chargeItems(context, items.length);

  const nocase = options.has('-nocase');
  const style = lastGiven(options, STYLES) ?? '-glob';
  // With nothing to match, a malformed pattern would go unnoticed.
  if (start >= items.length && (from || style === '-regexp')) return undefined;
  let matches: Matcher;
  if (style === '-regexp') matches = regexpMatcher(pattern.text, nocase, context);
  else if (style === '-exact')
    matches = exactMatcher(pattern, lastGiven(options, KEY_TYPES) ?? '-ascii', nocase, context);
  else if (!isGlob(pattern.text)) matches = exactMatcher(pattern, '-ascii', nocase, context);
  else if (afford(context, globCost(pattern.text, list.text))) matches = globMatcher(pattern.text, nocase);
  else return undefined;

  const found: Value[] = [];
  for (let at = Math.max(start, 0); at < items.length; at++) {
    const key = selectKey(items[at], path, context);
    const verdict = key && matches(key);
    if (verdict === undefined) return undefined;
    if (verdict === options.has('-not')) continue;
    found.push(options.has('-inline') ? items[at] : fromInteger(at));
    if (!options.has('-all')) return found[0];
  }
  if (options.has('-all')) return buildList(found, context);
  return options.has('-inline') ? EMPTY : fromInteger(-1);
}
