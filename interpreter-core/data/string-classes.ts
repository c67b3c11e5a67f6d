import { Double, isComputable, parseBooleanWord, parseNumber } from '../expr/numbers';
import { ASCII_CLASSES } from '../text/character-classes';
import { isAscii } from '../text/comparison';
import { itemsIfList } from '../values/list';
import { type Value, fromBoolean } from '../values/value';
import type { TclVersion } from '../version';
import { type CommandTable, matchName, onKnownText, readOptions } from './arguments';
import { chargeItems } from './costs';
import type { DataContext } from './data-command';

type ClassTest = (value: Value, version: TclVersion) => boolean | undefined;

/** Whether an integer that does not fit in `bits` counts depends on the version and the platform. */
function integerClass(bits: number): ClassTest {
  return (value, version) => {
    if (!isComputable(value)) return undefined;
    const number = parseNumber(value.text, version);
    if (number === undefined || number instanceof Double) return false;
    return Math.abs(Number(number)) < 2 ** (bits - 1) || undefined;
  };
}

/** Unlike a condition, `string is` takes no number but 0 and 1 for a boolean. */
function strictBoolean({ text }: Value): boolean | undefined {
  return text === '0' || text === '1' ? text === '1' : parseBooleanWord(text);
}

function characterClass(test: (code: number) => boolean): ClassTest {
  return ({ text }) => {
    if (!isAscii(text)) return undefined;
    for (let at = 0; at < text.length; at++) if (!test(text.charCodeAt(at))) return false;
    return true;
  };
}

const CLASSES: Record<string, ClassTest> = {
  ...Object.fromEntries([...ASCII_CLASSES].map(([name, test]) => [name, characterClass(test)])),
  ascii: ({ text }) => isAscii(text),
  boolean: (value) => strictBoolean(value) !== undefined,
  control: characterClass((code) => code < 32 || code === 127),
  dict: (value) => (itemsIfList(value)?.length ?? 1) % 2 === 0,
  double: (value, version) => (isComputable(value) ? parseNumber(value.text, version) !== undefined : undefined),
  entier: integerClass(Infinity),
  false: (value) => strictBoolean(value) === false,
  integer: integerClass(32),
  list: (value) => itemsIfList(value) !== undefined,
  print: characterClass((code) => code >= 32 && code < 127),
  true: (value) => strictBoolean(value) === true,
  wideinteger: integerClass(64),
};
const CLASS_NAMES = Object.keys(CLASSES);

function stringIs(args: readonly Value[], context: DataContext): Value | undefined {
  const name = matchName(args[0], CLASS_NAMES);
  const options = readOptions(args.slice(1, -1), ['-strict']);
  if (name === undefined || !options) return undefined;
  const value = args[args.length - 1];
  const parsesList = name === 'list' || name === 'dict';
  if (parsesList) chargeItems(context, value.size / 4);
  const verdict = value.text === '' ? parsesList || !options.has('-strict') : CLASSES[name](value, context.version);
  return verdict === undefined ? undefined : fromBoolean(verdict);
}

export const STRING_CLASSES: CommandTable = { 'string is': onKnownText(stringIs) };
