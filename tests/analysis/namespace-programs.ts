import fc from 'fast-check';

// Random programs that move commands between namespaces, one step to a line, with an auto-loaded library.

export const NAMESPACES = ['::', '::a', '::b', '::a::c'];
export const NAMES = ['p', 'q', 'run'];

const pick = fc.constantFrom;
const name = pick(...NAMES);
const namespace = pick('::a', '::b', '::a::c', '::a', '::b', 'a', 'b', 'c');
const pattern = pick('*', '*', 'p', 'q', 'r*', '[pq]').map((glob) => glob.replace(/[[\]]/g, '\\$&'));
const path = fc.oneof(
  name,
  name,
  fc.tuple(pick(':', '::a', '::b', 'a', '::a::c'), name).map(([ns, tail]) => `${ns === ':' ? '' : ns}::${tail}`),
);

/** The same word, written out or computed. */
function spelt(word: fc.Arbitrary<string>) {
  const spellings = [
    (text: string) => text,
    (text: string) => text,
    (text: string) => `[format %s ${text}]`,
    (text: string) => `[lindex [list x ${text}] end]`,
    (text: string) => `[string map [list @ ${text}] @]`,
  ];
  return fc.tuple(word, pick(...spellings)).map(([text, spell]) => spell(text));
}

const weighted = (weight: number, arbitrary: fc.Arbitrary<string>) => ({ weight, arbitrary });

const command = fc.oneof(
  weighted(
    6,
    spelt(path).map((proc) => `proc ${proc} {} {return ID}`),
  ),
  weighted(
    1,
    fc.subarray(NAMES).map((names) => `foreach ::each {${names.join(' ')}} {proc $::each {} {return ID}}`),
  ),
  weighted(
    4,
    fc.tuple(pick('', '', '', '-clear '), pattern).map(([clear, glob]) => `namespace export ${clear}${glob}`),
  ),
  weighted(
    7,
    fc
      .tuple(pick('', '', '-force '), spelt(namespace), pattern)
      .map(([force, from, glob]) => `namespace import ${force}${from}::${glob}`),
  ),
  weighted(
    2,
    fc.tuple(fc.option(namespace), pattern).map(([from, glob]) => `namespace forget ${from ? `${from}::` : ''}${glob}`),
  ),
  weighted(
    3,
    fc.tuple(spelt(path), fc.oneof(path, path, pick('{}'))).map(([from, to]) => `rename ${from} ${to}`),
  ),
  weighted(
    1,
    pick('::b', '::a::c', '::a').map((doomed) => `DELETE ${doomed}`),
  ),
  weighted(
    1,
    fc.array(namespace, { maxLength: 2 }).map((entries) => `namespace path {${entries.join(' ')}}`),
  ),
  weighted(5, spelt(path)),
);

/** A namespace is deleted from outside, since one that is in use lingers. */
const line = fc.tuple(pick(...NAMESPACES), command).map(([where, text]) => {
  if (text.startsWith('DELETE')) return text.replace('DELETE', 'namespace delete');
  return where === '::' ? text : `namespace eval ${where} {${text}}`;
});

const libraryFile = fc.uniqueArray(fc.tuple(pick('::', '::', '::a', '::b'), name), {
  minLength: 1,
  maxLength: 3,
  selector: String,
});

export const namespaceProgram = fc
  .tuple(
    fc.array(line, { minLength: 8, maxLength: 24, size: 'max' }),
    fc.array(libraryFile, { maxLength: 2 }),
    fc.boolean(),
  )
  .map(([lines, library, prepared]) => {
    let id = 0;
    const numbered = (text: string) => text.replace(/ID/g, () => String(id++));
    const files: Record<string, string> = { 'lib/tclIndex': '# Tcl autoload index file, version 2.0\n' };
    // `auto_import` loads in hash order, so whether one file then replaces another's proc is a matter of chance.
    const isQualifiedEarlier = (proc: readonly string[]) =>
      proc[0] !== '::' && library[0].some((other) => String(other) === String(proc));
    library.forEach((all, index) => {
      const procs = all.filter((proc) => index === 0 || !isQualifiedEarlier(proc));
      const definitions = procs.map(([where, tail]) =>
        where === '::'
          ? `proc ${tail} {} {return ID}`
          : `namespace eval ${where} {namespace export ${tail}; proc ${tail} {} {return ID}}`,
      );
      files[`lib/part${index}.tcl`] = numbered(definitions.join('\n'));
      for (const [where, tail] of procs) {
        files['lib/tclIndex'] +=
          `set auto_index(${where === '::' ? tail : `${where}::${tail}`}) [list source [file join $dir part${index}.tcl]]\n`;
      }
    });
    const start = ['#!/usr/bin/env tclsh', 'lappend auto_path [file join [file dirname [info script]] lib]'];
    if (prepared)
      start.push(
        'namespace eval a {namespace export *; proc p {} {return ID}}',
        'namespace eval b {namespace export *; proc q {} {return ID}}',
      );
    return { lines: [...start, ...lines].map(numbered), files };
  });
