import { RULES } from '../../rules';
import { CLEAN, Folder } from './folder';

const folder = new Folder({
  'lib.tcl': [
    'namespace eval lib {',
    '  namespace export run list',
    '  proc run {n {how "very fast"}} {}',
    '  proc list args {}',
    '}',
    'if {$argc} { proc extra {} {} }',
    'proc get_[gets stdin] {} {}',
    'oo::class create Box { method open {key} {} }',
  ].join('\n'),
  'main.tcl': 'source lib.tcl\nnamespace import lib::run\n',
});

test('procs', () => {
  const [listed] = folder.json('procs', 'lib.tcl').files;
  expect(Object.keys(listed)).toEqual(['file', 'procs', 'dynamic', 'classes']);
  expect(listed.procs[0]).toEqual({
    name: '::lib::run',
    line: 3,
    column: 3,
    conditional: false,
    params: [{ name: 'n' }, { name: 'how', default: 'very fast' }],
  });
  expect(folder.run('procs', 'lib.tcl').out.split('\n')).toEqual([
    'lib.tcl:3:3: proc ::lib::run {n {how {very fast}}}',
    'lib.tcl:4:3: proc ::lib::list {args}',
    'lib.tcl:6:14: proc ::extra {} (conditional)',
    'lib.tcl:7:1: proc ::get_* {} (dynamic name)',
    expect.stringMatching(/^lib\.tcl:8:\d+: class ::Box \(TclOO\)$/),
    expect.stringMatching(/^lib\.tcl:8:\d+: method ::Box open \{key\}$/),
    '',
  ]);
});

test('imports and exports', () => {
  expect(folder.json('imports', 'main.tcl').files[0].imports).toMatchObject([
    {
      pattern: 'lib::run',
      namespace: '::',
      line: 2,
      commands: [{ name: '::run', origin: '::lib::run', definedAt: { file: 'lib.tcl', line: 3 } }],
    },
  ]);
  expect(folder.run('imports', 'main.tcl').out).toMatch(
    /import lib::run into ::\n {2}\+ ::run from ::lib::run \(lib\.tcl:3:\d+\)\n/,
  );
  expect(folder.run('exports', 'lib.tcl').out).toMatch(/^lib\.tcl:2:\d+: export run from ::lib\n {2}\+ ::lib::run\n/);
});

test('imports --try', () => {
  const [trial] = folder.json('imports', '--try', '::lib::*', 'lib.tcl').files[0].trials;
  expect(trial).toMatchObject({ commands: [{ name: '::run' }], clashes: [{ name: '::list', origin: '::lib::list' }] });
  expect(folder.run('imports', '--try', '::lib::*', 'lib.tcl').out).toMatch(
    /! ::list from ::lib::list .* clashes with/,
  );
});

test('which', () => {
  const story = folder.json('which', 'run', 'main.tcl');
  expect(story.steps).toMatchObject([
    { kind: 'define', at: { file: 'lib.tcl', line: 3 } },
    { kind: 'import', at: { file: 'main.tcl', line: 2 } },
  ]);
  expect(folder.run('which', 'run', 'main.tcl').out).toMatch(
    /^1\. lib\.tcl:3:.*\n2\. main\.tcl:2:.*\n"run" in :: runs ::lib::run /,
  );
  expect(folder.json('which', 'list', 'main.tcl', '--namespace', 'lib').winners).toMatchObject([
    { origin: '::lib::list' },
  ]);
  expect(folder.run('which', 'run', '.').status).toBe(2);
});

test('rules and explain', () => {
  const names = folder.run('rules').out.match(/^\S+/gm);
  expect(names).toEqual(RULES.map(({ name }) => name));
  expect(folder.run('explain', 'colon-name').out).toMatch(/^colon-name: [^]*\nWrong:\n[^]*\nRight:\n/);
});

describe('init', () => {
  test('writes a working config with the hosts and entry points that it finds', () => {
    const app = new Folder({
      'bin/app': '#!/usr/bin/env wish\npackage require Tk\npack [button .b]\n',
      'lib.tcl': 'proc f {} {}\n',
    });
    expect(app.run('init', '--tcl-version', '9.0').status).toBe(0);
    expect(JSON.parse(app.read('.tcllintrc.json'))).toMatchObject({
      tclVersion: '9.0',
      host: ['auto', 'tk'],
      entryPoints: ['bin/app'],
    });
    expect(app.run().status).toBe(0);
  });

  test.each(['.tcllintrc', '.tcllintrc.json'])('never overwrites %s', (name) => {
    const app = new Folder({ [name]: 'mine', 'a.tcl': CLEAN });
    expect(app.run('init')).toMatchObject({ status: 2, err: expect.stringContaining('already there') });
    expect(app.read(name)).toBe('mine');
  });
});
