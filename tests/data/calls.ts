import fc from 'fast-check';
import {
  awkwardText,
  double,
  globPattern,
  index,
  integer,
  list,
  listOf,
  mostly,
  nestedList,
  oneOf,
  operand,
  shortText,
  smallInteger,
  some,
  switches,
  text,
  textOf,
  words,
} from './generators';

interface Calls {
  path: string;
  args: fc.Arbitrary<string[]>;
  /** What variable `a` holds before the call. */
  initial?: fc.Arbitrary<string | undefined>;
  /** Multiplies the number of samples. */
  weight?: number;
  /** How much of what works in tclsh must be answered. */
  share?: number;
}

function calls(paths: string, args: Calls['args'], more: Partial<Calls> = {}): Calls[] {
  return paths.split('|').map((path) => ({ path, args, ...more }));
}

/** tclsh can fail when the pattern and the text are one shared literal. */
function patternCalls(path: string, args: Calls['args'], more: Partial<Calls>) {
  return calls(
    path,
    args.filter((all) => new Set(all).size === all.length),
    more,
  );
}

function holding(value: fc.Arbitrary<string>) {
  return { initial: fc.option(value, { nil: undefined }) };
}

const key = oneOf('k|l|m n|#|');
const flatDict = mostly(listOf(some(words(key, fc.oneof(smallInteger, text)), 3)), list);
const dict = mostly(listOf(some(words(key, fc.oneof(flatDict, smallInteger)), 4)), oneOf('k  1|k 1  k 2|{'));
const path = mostly(textOf(['a', 'b.c', '.', '..', '/', 'd/', ' '], 5), textOf('a/~.', 4));
const numberList = listOf(some(mostly(smallInteger, operand), 6));
const rows = listOf(some(listOf(some(smallInteger, 3, 2)), 4));

const classes = oneOf('alnum|alpha|ascii|control|digit|graph|lower|print|punct|space|upper|wordchar|xdigit|list');
const numberClasses = oneOf('boolean|bool|true|false|double|entier|integer|int|wideinteger');
const asciiCharacter = fc.integer({ min: 0, max: 127 }).map((code) => String.fromCharCode(code));

function field(conversions: string) {
  const parts = words(
    '%',
    mostly(oneOf('||-|0|+| |+0'), textOf('-0#+', 3)),
    oneOf('||3|8'),
    oneOf('||.0|.2|.10|.'),
    oneOf(conversions),
  );
  return parts.map((all) => all.join(''));
}

const scanFormat = textOf('%d|%d|%s|%c|%x|%o|%f|%2d|%1s|%*d|%n|%ld|%[a-c]|%[^,]|%%| |,|a|.'.split('|'), 3);

export const CALLS: Calls[] = [
  ...calls('string length|string bytelength|string reverse', words(text)),
  ...calls('string cat', some(text, 3)),
  ...calls(
    'string compare|string equal',
    words(switches('-nocase|-length 1|-length -1|-l 0|-nocase -length 1', 1), shortText, shortText),
  ),
  ...calls('string first|string last', words(shortText, text, some(index, 1))),
  ...calls('string index|string wordstart|string wordend', words(text, index)),
  ...calls('string range', words(text, index, index)),
  ...calls('string replace', words(text, index, index, some(text, 1)), { share: 0.5 }),
  ...calls('string repeat', words(text, mostly(smallInteger, oneOf('x|1.5')))),
  ...calls('string map', words(switches('-nocase', 1), mostly(listOf(some(words(shortText, text), 3)), list), text)),
  ...calls('string match', words(switches('-nocase', 1), globPattern, textOf('abA1-]\\', 3)), { weight: 10 }),
  ...calls('string tolower|string toupper|string totitle', words(text, some(index, 2)), { share: 0.6 }),
  ...calls(
    'string trim|string trimleft|string trimright',
    words(mostly(text, textOf('a \v\0\u200b', 3)), some(shortText, 1)),
  ),
  ...calls('string is', words(classes, switches('-strict', 1), fc.oneof(text, asciiCharacter)), { weight: 5 }),
  ...calls('string is', words(numberClasses, switches('-strict', 1), operand), { weight: 5 }),
  ...calls('append|lappend', words('a', some(text, 3)), holding(list)),
  ...calls('incr', words('a', some(operand, 1)), holding(operand)),

  ...calls('format', words(field('s'), text), { share: 0.7 }),
  ...calls('format', words(field('d|d|i|u|x|X|o|b|c|ld|lx|lld|llx|hd'), mostly(smallInteger, operand)), {
    weight: 5,
    share: 0.6,
  }),
  ...calls('format', words(field('f|e|g|E|G'), mostly(double, operand)), { weight: 5, share: 0.6 }),
  ...calls('format', words(textOf('%s|%d|%%|a|%1$s|%2$s|%*d|%.*s|%'.split('|'), 3), some(smallInteger, 4)), {
    weight: 3,
  }),
  ...calls(
    'scan',
    words(textOf(['1', '23', '-4', '0x', '.5', 'e', 'a', ' ', ',', '%'], 5), scanFormat, switches('a|b c', 1)),
    { weight: 10 },
  ),

  ...calls('list|concat', some(awkwardText, 3), { weight: 10 }),
  ...calls('llength|lreverse', words(awkwardText), { weight: 10 }),
  ...calls('split', words(text, some(shortText, 1))),
  ...calls('join', words(list, some(shortText, 1))),
  ...calls('lindex', words(nestedList, some(index, 3)), { weight: 3 }),
  ...calls('lrange', words(list, index, index)),
  ...calls('linsert', words(list, index, some(text, 2))),
  ...calls('lreplace', words(list, index, index, some(text, 2))),
  ...calls('lrepeat', words(smallInteger, some(text, 2))),
  ...calls('lassign', words(list, some(oneOf('a|b|c'), 3))),
  ...calls('lset', words('a', some(index, 2), text), { initial: nestedList, weight: 3 }),
  ...calls(
    'lsort',
    words(switches('-dictionary|-nocase|-decreasing|-incr|-unique|-indices|-stride 2|-ascii', 3), list),
    { weight: 3 },
  ),
  ...calls('lsort', words('-dictionary', listOf(some(textOf('aAbB0019_', 4), 6))), { weight: 3 }),
  ...calls('lsort', words(switches('-integer|-real|-decreasing|-unique|-stride 2|-index 0', 3), numberList)),
  ...calls('lsort', words(switches('-integer|-index 1|-index end|-index 2|-unique|-stride 2|-indices', 3), rows)),
  ...calls(
    'lsearch',
    words(switches('-exact|-glob|-regexp|-all|-inline|-not|-nocase|-start 1', 3), list, textOf('abA1*', 2)),
    { weight: 5 },
  ),
  ...calls(
    'lsearch',
    words(
      switches('-exact|-integer|-real|-all|-inline|-index 1|-index end', 4),
      fc.oneof(rows, numberList),
      smallInteger,
    ),
    { weight: 3 },
  ),

  ...calls('dict create', some(words(key, text), 4)),
  ...calls('dict size', words(dict)),
  ...calls('dict get|dict remove', words(dict, some(key, 2))),
  ...calls('dict exists', words(dict, some(key, 2, 1))),
  ...calls('dict keys|dict values', words(dict, some(oneOf('*|k|?|[lm]*'), 1))),
  ...calls('dict filter', words(dict, oneOf('key|value'), some(oneOf('*|k|l|?|[lm]*'), 2))),
  ...calls('dict merge', some(dict, 3)),
  ...calls('dict replace', words(dict, some(words(key, text), 2))),
  ...calls('dict set', words('a', some(key, 3, 1), text), holding(dict)),
  ...calls('dict unset', words('a', some(key, 3, 1)), holding(dict)),
  ...calls('dict append|dict lappend', words('a', key, some(text, 2)), holding(dict)),
  ...calls('dict incr', words('a', key, some(mostly(integer, operand), 1)), holding(dict)),

  ...calls('file dirname|file tail|file rootname|file extension|file split|file pathtype', words(path)),
  ...calls('file join', some(path, 3, 1), { share: 0.7 }),

  ...patternCalls(
    'regexp',
    words(
      switches('-all|-nocase|-indices|-line|-start 1|-start end|-inline', 3),
      regexps(),
      subjects(),
      switches('a|b c', 2),
    ),
    { weight: 5 },
  ),
  ...patternCalls('regexp', words('-inline', '-indices', regexps(), textOf('aab', 6)), { weight: 10 }),
  ...patternCalls(
    'regexp',
    words(
      '-inline',
      '--',
      textOf(['(?x)', '(?i)', '***=', ...'ab1 ,#()[[]]{}^$-|*+?\\\\.:'], 6, 1),
      textOf('ab1 -]{', 4),
    ),
    { weight: 10 },
  ),
  ...calls(
    'regsub',
    words(
      switches('-all|-all|-nocase|-line|-start 1', 2),
      regexps(),
      subjects(),
      textOf('x&\\\\012', 3),
      switches('a', 1),
    ),
    { weight: 5 },
  ),
];

function subjects() {
  return textOf('aaabbA1 \n', 7);
}

function regexps() {
  const atom = mostly(oneOf('a|a|b|.|[ab]|[^a]'), oneOf('\\w|\\W|\\d|\\s|\\S|\\D|[[:alpha:]]|[a-b\\d]|\\n|\\x61|A'));
  const constraint = oneOf('^|$|^|$|\\m|\\M|\\y|\\Y|\\A|\\Z|(?=a)|(?!b)');
  const quantifier = mostly(oneOf('||||*|+|?|*?|+?'), oneOf('??|{2}|{1,2}|{0,2}|{2,}|{1,2}?|{1}|{2}?'));
  const pattern = (depth: number): fc.Arbitrary<string> => {
    const group = () => words(oneOf('(|(|(?:'), pattern(depth - 1), ')').map((all) => all.join(''));
    const quantified = words(depth > 0 ? fc.oneof(atom, group()) : atom, quantifier).map((all) => all.join(''));
    const branch = some(mostly(quantified, constraint), 3).map((all) => all.join(''));
    return fc.oneof(
      branch,
      branch,
      some(branch, 2, 2).map((all) => all.join('|')),
    );
  };
  return pattern(2);
}
