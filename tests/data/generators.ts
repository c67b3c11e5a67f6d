import fc from 'fast-check';
import { listOfTexts } from '../../interpreter-core/values/list';

type Words = fc.Arbitrary<string | string[]>;

export function oneOf(choices: string) {
  return fc.constantFrom(...choices.split('|'));
}

export function textOf(units: Iterable<string>, maxLength: number, minLength = 0) {
  return fc.array(fc.constantFrom(...units), { minLength, maxLength }).map((chosen) => chosen.join(''));
}

export function words(...parts: (Words | string)[]) {
  return fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.flat());
}

export function some(part: Words, maxLength: number, minLength = 0) {
  return fc.array(part, { minLength, maxLength }).map((all) => all.flat());
}

export function mostly(usual: fc.Arbitrary<string>, rare: fc.Arbitrary<string>) {
  return fc.oneof({ arbitrary: usual, weight: 9 }, { arbitrary: rare, weight: 1 });
}

export function listOf(items: fc.Arbitrary<string[]>) {
  return items.map((texts) => listOfTexts(texts).text);
}

export function switches(choices: string, maxLength: number) {
  return some(
    oneOf(choices).map((choice) => choice.split(' ')),
    maxLength,
  );
}

export const awkwardText = textOf('ab {}{}"\\\\$[];#\n\t0xu\u00a0é', 7);
export const text = mostly(textOf('aabAB_1 ,', 7), awkwardText);
export const shortText = textOf('abA ,', 2);
export const smallInteger = fc.integer({ min: -2, max: 6 }).map(String);
export const index = mostly(
  fc.oneof(smallInteger, oneOf('0|1|end|end-1|end-2|end+1|1+1|3-1')),
  oneOf('x||e|end-|end--1|-1+2|1+-1| 1|0x1|010|08|1.0|+1|end-0x1|4294967296|end-9|1 0|end+end|1e0'),
);
export const globPattern = textOf('aabA1**??[[]]--\\', 6);

export const integer = fc.oneof(
  smallInteger,
  fc.integer().map(String),
  fc.bigInt({ min: -(2n ** 70n), max: 2n ** 70n }).map(String),
  oneOf('0x1F|-0x10|010|0o17|0b101|+3| 7 |-0|255|9007199254740991|9007199254740993|-9223372036854775808|4294967295'),
);
export const double = fc.oneof(
  fc.integer({ min: -4000, max: 4000 }).map((eighths) => (eighths / 8).toFixed(3)),
  fc.double({ min: -1e6, max: 1e6, noNaN: true }).map((number) => number.toExponential(5)),
  oneOf('0.0|-0.0|1.|.5|2.5|-2.5|0.1|1e3|1e16|1e17|1e-4|1e-5|1e308|08.5|Inf|-inf|99999.95|0.49999999999999994'),
);
export const operand = mostly(
  fc.oneof(integer, integer, double),
  fc.oneof(oneOf('|abc|true|No|o|of|08|NaN|1 2'), textOf('01789.eExbo+-_ ', 4)),
);

export const list = mostly(listOf(some(mostly(textOf('abAB12', 3), awkwardText), 5)), awkwardText);
export const nestedList = listOf(some(list, 3));
