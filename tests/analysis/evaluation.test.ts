import fc from 'fast-check';
import { describeWithTclsh, evaluateInTclsh } from '../tclsh';
import { evaluate, sampling } from './in-memory';

const pick = fc.constantFrom;
const glued = (piece: fc.Arbitrary<string>, most: number) =>
  fc.array(piece, { maxLength: most, size: 'max' }).map((pieces) => pieces.join(''));
const filled = (template: string, ...parts: fc.Arbitrary<string>[]) =>
  fc.tuple(...parts).map((values) => template.replace(/@(\d)/g, (_, index: string) => values[Number(index)]));

/** Wherever we give an answer it must be Tcl's, and we must give one for at least this share. */
function expectAgreement(scripts: string[], share: number) {
  const real = evaluateInTclsh(scripts);
  const answers = scripts
    .map((script, index) => ({ script, ours: evaluate(script), real: real[index] }))
    .filter(({ ours }) => ours);
  const differences = answers.filter(
    ({ ours, real }) => ours?.ok !== real.ok || (real.ok && ours.result !== real.result),
  );
  expect(differences.sort((a, b) => a.script.length - b.script.length).slice(0, 4)).toEqual([]);
  expect(answers.length / scripts.length).toBeGreaterThan(share);
  expect(answers.filter(({ real }) => real.ok).length / scripts.length).toBeGreaterThan(0.05);
}

describeWithTclsh('against tclsh', () => {
  test('the scanner splits and substitutes words as Tcl does', () => {
    const piece = pick(
      ...'a b  { } " " \\ $ ( ) # : * ] {*} {} "" $x ${x} $y(k) $y($x) $::x \\n \\x41 \\u00e9 \\101 \\{ \\" \\$'.split(
        ' ',
      ),
      ...[
        ' ',
        ' ',
        ' ',
        '\t',
        '\\\n',
        '\\\n  ',
        '[list ',
        '[list a]',
        '{a b}',
        '"a b"',
        ';list ',
        '\nlist ',
        ';# c\nlist ',
      ],
    );
    expectAgreement(fc.sample(filled('set x k; set y(k) {v w}; list @0', glued(piece, 8)), sampling(1500)), 0.7);
  });

  const operand = pick(
    '0',
    '1',
    '2',
    '7',
    '-3',
    '0x10',
    '010',
    '1.5',
    '.5',
    '1e2',
    'true',
    'no',
    '"a"',
    '{b c}',
    '"$x"',
    '$x',
    '$y(k)',
    '[set x]',
  );
  const operator = pick(...'+ - * / % ** << >> < > <= >= == != eq ne in ni & ^ | && ||'.split(' '));

  test('expressions have the precedence and values of Tcl', () => {
    const { expression } = fc.letrec<{ expression: string }>((tie) => ({
      expression: fc.oneof(
        { maxDepth: 3 },
        operand,
        filled('@0 @1 @2', tie('expression'), operator, tie('expression')),
        filled('@0 @1 @2 @3 @4', operand, operator, operand, operator, operand),
        filled('@0(@1)', pick('', '-', '!', '~', 'abs', 'int', 'double'), tie('expression')),
        filled('@0 ? @1 : @2', tie('expression'), tie('expression'), tie('expression')),
      ),
    }));
    // A shift or power of huge numbers would keep tclsh busy.
    const scripts = fc.sample(filled('set x 3; set y(k) 4; expr {@0}', expression), sampling(1000));
    expectAgreement(
      scripts.filter((script) => (script.match(/\*\*|<</g) ?? []).length < 2),
      0.7,
    );
  });

  test('expressions are rejected where Tcl rejects them', () => {
    const token = fc.oneof(
      operand,
      pick('+', '-', '*', '<', '==', 'eq', 'in', '&&'),
      pick('(', ')', '?', ':', ',', '!', '=', ' ', ' ', 'word', '$', 'max(', '@'),
    );
    expectAgreement(fc.sample(filled('set x 3; set y(k) 4; expr {@0}', glued(token, 5)), sampling(1500)), 0.7);
  });

  test('control flow, frames and links act as in Tcl', () => {
    const name = pick('a', 'b', '::a', 'e(k)');
    const value = pick(
      '1',
      '2',
      '$a',
      '$b',
      '[incr b]',
      '[llength $::log]',
      '[info exists c]',
      '[namespace current]',
      '[info level]',
    );
    const condition = pick(
      '1',
      '0',
      '$a > 1',
      '$b % 2',
      '[info exists c]',
      '$a == 1 && [incr b]',
      '![info exists c] || $c',
    );
    const { script } = fc.letrec<{ script: string; command: string }>((tie) => {
      const inner = tie('script');
      const command = fc.oneof(
        { maxDepth: 4 },
        fc.oneof(
          filled('set @0 @1', name, value),
          filled('lappend ::log @0', value),
          filled('lappend ::log @0', value),
          pick(
            'set c 1',
            'unset -nocomplain c',
            'break',
            'continue',
            'return 5',
            'error x',
            'return -code break',
            'return -level 2 6',
          ),
          pick(
            'return -code error e',
            'return -level 0 7',
            'lappend ::log [subst {$a[set b]\\x41}]',
            'lappend ::log [subst -nocommands {$a[b]}]',
          ),
        ),
        filled('if {@0} {@1} else {@2}', condition, inner, inner),
        filled('if {@0} then {@1} elseif {@2} {@3}', condition, inner, condition, inner),
        filled('foreach {a b} {1 2 3 4} {@0}', inner),
        filled('lappend ::log [lmap a {1 2} {@0}]', inner),
        filled('dict for {a b} {1 2 3 4} {@0}', inner),
        filled('for {set i 0} {$i < 2 && [incr ::n] < 9} {incr i} {@0}', inner),
        filled('while {[incr ::n] < 3} {@0}', inner),
        filled('switch -glob -- $a {1 - 3 {@0} 2* {@1} default {}}', inner, inner),
        filled('lappend ::log [catch {@0}]', inner),
        filled(
          'try {@0} on @1 {} {@2} finally {lappend ::log f}',
          inner,
          pick('ok', 'error', 'break', 'return'),
          inner,
        ),
        filled('eval {@0}', inner),
        filled('namespace eval n {variable a 3 b 4; @0}', inner),
        filled('apply {{a {b 2} args} {@0}} 1', inner),
        filled('apply {{} {upvar 1 a b b a; @0} ::n}', inner),
        filled('apply {{} {global a b; @0}}', inner),
        filled('lappend ::log [run {@0}]', inner),
        filled('lappend ::log [relay {catch {@0}}]', inner),
      );
      return {
        command,
        script: fc.array(tie('command'), { minLength: 1, maxLength: 3 }).map((commands) => commands.join('; ')),
      };
    });
    const preamble =
      'proc run {s} {uplevel 1 $s}; proc relay {s} {tailcall eval $s}; namespace eval n {}; set log {}; set a 1; set b 1; set n 0';
    expectAgreement(
      fc.sample(filled(`${preamble}; set code [catch {@0}]; list $code $log $a $b`, script), sampling(600)),
      0.6,
    );
  });
});
