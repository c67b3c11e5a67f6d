import { TclError } from '../values/tcl-error';
import { UNKNOWN, type Value, anySpreads, fromBoolean } from '../values/value';
import type { TclVersion } from '../version';
import {
  Double,
  type TclNumber,
  expectNumber,
  fromDouble,
  fromNumber,
  isComputable,
  toBoolean,
  toDouble,
  unboxed,
} from './numbers';
import { exactPower } from './operators';

interface MathFunction {
  readonly min: number;
  readonly max: number;
  readonly since?: TclVersion;
  /** Absent where the result is random or its last digit depends on the C library. */
  readonly compute?: (args: readonly Value[], version: TclVersion) => Value;
}

const SMALLEST_NORMAL_DOUBLE = 2 ** -1022;

function ofOne(compute: (number: TclNumber, version: TclVersion) => Value): MathFunction {
  return { min: 1, max: 1, compute: ([arg], version) => compute(expectNumber(arg, version), version) };
}

function ofTwoDoubles(compute: (first: number, second: number) => Value): MathFunction {
  const double = (arg: Value, version: TclVersion): number => toDouble(expectNumber(arg, version));
  return { min: 2, max: 2, compute: (args, version) => compute(double(args[0], version), double(args[1], version)) };
}

/** Tcl treats integers too wide for a double in ways of its own. */
function ofDouble(compute: (double: number) => number): MathFunction {
  return ofOne((number) => (typeof number === 'bigint' ? UNKNOWN : fromDouble(compute(toDouble(number)))));
}

function extreme(beats: (candidate: number | bigint, best: number | bigint) => boolean): MathFunction {
  const better = (best: TclNumber, next: TclNumber): TclNumber => (beats(unboxed(next), unboxed(best)) ? next : best);
  const compute: MathFunction['compute'] = (args, version) =>
    fromNumber(args.map((arg) => expectNumber(arg, version)).reduce(better));
  return { min: 1, max: Infinity, compute };
}

function classifier(test: (magnitude: number) => boolean): MathFunction {
  const compute: MathFunction['compute'] = ([arg], version) => {
    const number = /nan/i.test(arg.text) ? undefined : expectNumber(arg, version);
    return number === undefined || typeof number === 'bigint' ? UNKNOWN : fromBoolean(test(Math.abs(toDouble(number))));
  };
  return { min: 1, max: 1, since: '9.0', compute };
}

function wholePart(number: TclNumber, round: (double: number) => number = Math.trunc): bigint {
  if (!(number instanceof Double)) return BigInt(number);
  if (!Number.isFinite(number.value)) throw new TclError('integer value too large to represent');
  return BigInt(round(number.value));
}

function roundHalfAway(double: number): number {
  return Math.sign(double) * Math.round(Math.abs(double));
}

function absolute(number: TclNumber): Value {
  return number instanceof Double ? fromDouble(Math.abs(number.value)) : fromNumber(number < 0 ? -number : number);
}

/** Before 9.0 the result is cut to a C long, whose width depends on the platform. */
function toMachineInteger(number: TclNumber, version: TclVersion): Value {
  const whole = wholePart(number);
  return version === '9.0' || BigInt.asIntN(32, whole) === whole ? fromNumber(whole) : UNKNOWN;
}

function integerSquareRoot(number: TclNumber): Value {
  if (unboxed(number) < 0) throw new TclError('square root of negative argument');
  const square = wholePart(number);
  let root = square;
  for (let next = (root + 1n) / 2n; next < root; next = (root + square / root) / 2n) root = next;
  return fromNumber(root);
}

function truthOf([arg]: readonly Value[], version: TclVersion): Value {
  const truth = toBoolean(arg.text, version);
  if (truth === undefined) throw new TclError(`expected boolean value but got "${arg.text}"`);
  return fromBoolean(truth);
}

const INEXACT = ['acos', 'asin', 'atan', 'cos', 'cosh', 'exp', 'log', 'log10', 'sin', 'sinh', 'tan', 'tanh'];

export const MATH_FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map<string, MathFunction>([
  ...INEXACT.map((name): [string, MathFunction] => [name, { min: 1, max: 1 }]),
  ['abs', ofOne(absolute)],
  ['atan2', { min: 2, max: 2 }],
  ['bool', { min: 1, max: 1, compute: truthOf }],
  ['ceil', ofDouble(Math.ceil)],
  ['double', ofOne((number) => fromDouble(toDouble(number)))],
  ['entier', ofOne((number) => fromNumber(wholePart(number)))],
  ['floor', ofDouble(Math.floor)],
  ['fmod', ofTwoDoubles((dividend, divisor) => fromDouble(dividend % divisor))],
  ['hypot', { min: 2, max: 2 }],
  ['int', ofOne(toMachineInteger)],
  ['isfinite', classifier(Number.isFinite)],
  ['isinf', classifier((magnitude) => magnitude === Infinity)],
  ['isnan', classifier(Number.isNaN)],
  ['isnormal', classifier((magnitude) => magnitude >= SMALLEST_NORMAL_DOUBLE && magnitude < Infinity)],
  ['isqrt', ofOne(integerSquareRoot)],
  ['issubnormal', classifier((magnitude) => magnitude > 0 && magnitude < SMALLEST_NORMAL_DOUBLE)],
  ['isunordered', { min: 2, max: 2, since: '9.0' }],
  ['max', extreme((candidate, best) => candidate > best)],
  ['min', extreme((candidate, best) => candidate < best)],
  ['pow', ofTwoDoubles(exactPower)],
  ['rand', { min: 0, max: 0 }],
  ['round', ofOne((number) => fromNumber(wholePart(number, roundHalfAway)))],
  // A negative argument gives NaN, which Tcl lets through to whatever uses it.
  ['sqrt', ofOne((number) => (typeof number === 'bigint' || toDouble(number) < 0 ? UNKNOWN : squareRoot(number)))],
  ['srand', { min: 1, max: 1 }],
  ['wide', ofOne((number) => fromNumber(BigInt.asIntN(64, wholePart(number))))],
]);

function squareRoot(number: TclNumber): Value {
  return fromDouble(Math.sqrt(toDouble(number)));
}

/** Unknown for a name that is no builtin function. Throws a `TclError` where Tcl raises an error. */
export function applyFunction(name: string, args: readonly Value[], version: TclVersion): Value {
  const builtin = MATH_FUNCTIONS.get(name);
  if (!builtin || anySpreads(args)) return UNKNOWN;
  if (args.length < builtin.min) throw new TclError(`not enough arguments for math function "${name}"`);
  if (args.length > builtin.max) throw new TclError(`too many arguments for math function "${name}"`);
  return builtin.compute && args.every(isComputable) ? builtin.compute(args, version) : UNKNOWN;
}
