import { type Row, type Table, each, widenedIn } from '../row';

const STRING_CLASSES = [
  'alnum|alpha|ascii|boolean|control|dict@9.0|digit|double|entier@8.6|false|graph|integer|list|lower|print|punct',
  'space|true|upper|wideinteger|wordchar|xdigit',
].join('|');

const STRING: Table = {
  bytelength: { removedIn: '9.0', instead: 'string length [encoding convertto utf-8 $string]', usage: 'string' },
  cat: { since: '8.6', usage: '?string ...?' },
  ...each('compare equal', '?-nocase? ?-length int? string1 string2'),
  ...each('first last', 'needleString haystackString ?startIndex?'),
  index: 'string charIndex',
  insert: { since: '9.0', usage: 'string index insertString' },
  is: `class=${STRING_CLASSES} ?-strict? ?-failindex var:out? str`,
  ...each('length reverse', 'string'),
  map: '?-nocase? charMap string',
  match: '?-nocase? pattern string',
  range: 'string first last',
  repeat: 'string count',
  replace: 'string first last ?string?',
  ...each('tolower totitle toupper', 'string ?first? ?last?'),
  ...each('trim trimleft trimright', 'string ?chars?'),
  ...each('wordend wordstart', 'string index'),
};

const DICT_LOOP = { usage: 'varNames dictionary script', shown: '{keyVarName valueVarName} dictionary script' };

const DICT: Table = {
  ...each('append lappend', 'dictVarName:update key ?value ...?'),
  create: '?key value ...?',
  exists: 'dictionary key ?key ...?',
  filter: {
    after: 'dictionary',
    subcommands: {
      ...each('key value', widenedIn('8.6', 'globPattern', '?globPattern ...?')),
      script: { usage: 'varNames filterScript', shown: '{keyVarName valueVarName} filterScript' },
    },
  },
  for: DICT_LOOP,
  ...each('get remove', 'dictionary ?key ...?'),
  ...each('getdef getwithdefault', { since: '9.0', usage: 'dictionary ?key ...? key default' }),
  incr: 'dictVarName:update key ?increment?',
  ...each('info size', 'dictionary'),
  ...each('keys values', 'dictionary ?pattern?'),
  map: { since: '8.6', ...DICT_LOOP },
  merge: '?dictionary ...?',
  replace: 'dictionary ?key value ...?',
  set: 'dictVarName:update key ?key ...? value',
  unset: 'dictVarName:update key ?key ...?',
  update: 'dictVarName:modify key varName:out ?key varName:out ...? script',
  with: 'dictVarName:modify ?key ...? script',
};

const ARRAY: Table = {
  ...each('anymore donesearch nextelement', 'arrayName:inspect searchId'),
  default: {
    since: '9.0',
    subcommands: { ...each('exists get unset', 'arrayName:inspect'), set: 'arrayName:arrayOut value' },
  },
  ...each('exists size startsearch statistics', 'arrayName:inspect'),
  for: { since: '9.0', usage: 'varNames arrayName:inspect script', shown: '{key value} arrayName script' },
  ...each('get unset', 'arrayName:inspect ?pattern?'),
  names: 'arrayName:inspect ?mode=-exact|-glob|-regexp? ?pattern?',
  set: 'arrayName:arrayOut list',
};

const BINARY: Table = {
  decode: {
    since: '8.6',
    exact: true,
    subcommands: each('base64 hex uuencode', { exact: true, usage: '?-strict? data' }),
  },
  encode: {
    since: '8.6',
    exact: true,
    subcommands: {
      ...each('base64 uuencode', { exact: true, usage: '?-maxlen len? ?-wrapchar char? data' }),
      hex: 'data',
    },
  },
  format: 'formatString ?arg ...?',
  scan: 'value formatString ?varName:out ...?',
};

const ENCODING: Table = {
  ...each('convertfrom convertto', {
    forms: ['?encoding? data', { since: '9.0', usage: '?-profile profile? ?-failindex var:out? encoding data' }],
  }),
  dirs: '?dirList?',
  names: '',
  ...each('profiles user', { since: '9.0', usage: '' }),
  system: '?encoding?',
};

const ZLIB_MODE = 'mode=compress|decompress|deflate|gunzip|gzip|inflate';

const ZLIB: Table = {
  ...each('adler32 crc32', 'data ?startValue?'),
  ...each('compress deflate', 'data ?level?'),
  ...each('decompress inflate', 'data ?bufferSize?'),
  gunzip: 'data ?-buffersize size? ?-headerVar varName:out?',
  gzip: 'data ?-level level? ?-header header?',
  push: `${ZLIB_MODE} channel ?-option value ...?`,
  stream: `${ZLIB_MODE} ?-option value ...?`,
};

const MATCH_OPTIONS = '?-all? ?-expanded? ?-line? ?-lineanchor? ?-linestop? ?-nocase? ?-start index?';
const REGEXP_OPTIONS = `${MATCH_OPTIONS} ?-about? ?-indices? ?-inline?`;

// Abbreviations are let through, since a `regexp` that Tcl compiles to bytecode takes those of `-nocase`.
const REGEXP: Row = {
  forms: [
    `${REGEXP_OPTIONS} ?--? exp string ?matchVar:out? ?subMatchVar:out ...?`,
    { hidden: true, usage: `${REGEXP_OPTIONS} =-about ${REGEXP_OPTIONS} ?--? exp` },
  ],
};

const ORDER_OPTIONS = '?-ascii? ?-decreasing? ?-dictionary? ?-increasing? ?-index index? ?-integer? ?-nocase? ?-real?';

/** Strings, lists, dictionaries, arrays and numbers. */
export const DATA_COMMANDS: Table = {
  ...each('append lappend', 'varName:update ?value ...?'),
  array: { subcommands: ARRAY },
  binary: { subcommands: BINARY },
  ...each('concat list', '?arg ...?'),
  dict: { subcommands: DICT },
  encoding: { subcommands: ENCODING },
  format: 'formatString ?arg ...?',
  fpclassify: { since: '9.0', usage: 'floatValue' },
  incr: 'varName:update ?increment?',
  join: 'list ?joinString?',
  lassign: widenedIn('8.6', 'list varName:out ?varName:out ...?', 'list ?varName:out ...?'),
  ledit: { since: '9.0', usage: 'listVar:modify first last ?element ...?' },
  lindex: 'list ?index ...?',
  linsert: widenedIn('8.6', 'list index element ?element ...?', 'list index ?element ...?'),
  ...each('llength lreverse', 'list'),
  lpop: { since: '9.0', usage: 'listVar:modify ?index ...?' },
  lrange: 'list first last',
  lremove: { since: '9.0', usage: 'list ?index ...?' },
  lrepeat: widenedIn('8.6', 'count value ?value ...?', 'count ?value ...?'),
  lreplace: 'list first last ?element ...?',
  lsearch: `${ORDER_OPTIONS} ?-all? ?-bisect@8.6? ?-exact? ?-glob? ?-inline? ?-not? ?-regexp? ?-sorted? ?-start index?
    ?-stride@9.0 length? ?-subindices? list pattern`,
  lseq: { since: '9.0', usage: 'n ?op? ?n? ?by? ?n?', shown: 'n ??op? n ??by? n??' },
  lset: 'listVar:modify ?index? ?index ...? value',
  lsort: `${ORDER_OPTIONS} ?-command command:now2? ?-indices? ?-stride@8.6 length? ?-unique? list`,
  regexp: REGEXP,
  regsub: {
    exact: true,
    usage: `${MATCH_OPTIONS} ?-command@9.0? ?--? exp string subSpec:nowN(-command) ?varName:out?`,
  },
  scan: 'string format ?varName:out ...?',
  split: 'string ?splitChars?',
  string: { subcommands: STRING },
  zlib: { since: '8.6', subcommands: ZLIB },
  'tcl::prefix': {
    since: '8.6',
    subcommands: {
      ...each('all longest', 'table string'),
      match: '?-exact? ?-error options? ?-message string? table string',
    },
  },

  ...each('+ * & | ^ ** < <= > >= == eq', '?value ...?', 'tcl::mathop::'),
  ...each('lt le gt ge', { since: '9.0', usage: '?value ...?' }, 'tcl::mathop::'),
  ...each('- /', 'value ?value ...?', 'tcl::mathop::'),
  ...each('!= ne', 'value value', 'tcl::mathop::'),
  ...each('in ni', 'value list', 'tcl::mathop::'),
  ...each('<< >>', 'integer shift', 'tcl::mathop::'),
  'tcl::mathop::%': 'integer integer',
  'tcl::mathop::!': 'boolean',
  'tcl::mathop::~': 'integer',
};
