import { ANY_ARGUMENTS, type Row, type Table, configures, each, widenedIn } from '../row';

const FILE: Table = {
  ...each(
    `dirname executable exists extension isdirectory isfile nativename normalize owned pathtype readable readlink
     rootname size split system tail type writable`,
    'name',
  ),
  ...each('atime mtime', 'name ?time?'),
  attributes: configures('name'),
  channels: '?pattern?',
  ...each('copy rename', { exact: true, usage: '?-force? ?--? source ?source ...? target' }),
  delete: widenedIn('8.6', '?-force? ?--? name ?name ...?', '?-force? ?--? ?name ...?', true),
  home: { since: '9.0', usage: '?user?' },
  join: 'name ?name ...?',
  link: '?-linktype=-symbolic|-hard? linkname ?target?',
  ...each('lstat stat', widenedIn('9.0', 'name varName:arrayOut', 'name ?varName:arrayOut?')),
  mkdir: widenedIn('8.6', 'name ?name ...?', '?name ...?'),
  separator: '?name?',
  tempdir: { since: '9.0', usage: '?template?' },
  tempfile: { since: '8.6', usage: '?nameVar:out? ?template?' },
  tildeexpand: { since: '9.0', usage: 'path' },
  volumes: '',
};

const ZONE_OPTIONS = '?-gmt boolean? ?-locale LOCALE? ?-timezone ZONE?';

const CLOCK: Table = {
  add: { usage: 'clockval ?number units ...?', shown: `clockval ?number units ...? ${ZONE_OPTIONS}` },
  clicks: '?-switch=-milliseconds|-microseconds?',
  format: `clockval ?-format string? ${ZONE_OPTIONS}`,
  ...each('microseconds milliseconds seconds', ''),
  scan: `string ?-base seconds? ?-format string? ${ZONE_OPTIONS} ?-validate@9.0 boolean?`,
};

const GLOB_OPTIONS = '?-join? ?-directory directory? ?-nocomplain? ?-path prefix? ?-tails? ?-types types? ?--?';

const VWAIT_OPTIONS = `?-all? ?-extended? ?-nofileevents? ?-noidleevents? ?-notimerevents? ?-nowindowevents?
  ?-readable channel? ?-timeout ms? ?-variable name:global? ?-writable channel? ?--?`;

const BUILD_CONFIGURATION: Row = { subcommands: { get: 'key', list: '' } };

/** Files, processes, time and the event loop. */
export const SYSTEM_COMMANDS: Table = {
  after: {
    subcommands: { cancel: 'idOrScript ?script ...?', idle: 'script:later0 ?script ...?', info: '?id?' },
    otherwise: { when: /^\s*[-+]?\d/, usage: 'ms ?script:later0? ?script ...?' },
  },
  cd: '?dirName?',
  clock: { subcommands: CLOCK },
  exec: {
    exact: true,
    usage: '?-ignorestderr? ?-keepnewline? ?-encoding@9.0 name? ?--? arg ?arg ...?',
    shown: '?-option ...? arg ?arg ...?',
  },
  exit: '?returnCode?',
  file: { subcommands: FILE },
  glob: widenedIn('8.6', `${GLOB_OPTIONS} pattern ?pattern ...?`, `${GLOB_OPTIONS} ?pattern ...?`),
  load: { usage: '?-global@8.6? ?-lazy@8.6? ?--@8.6? fileName ?packageName? ?interp?', keeps: 1 },
  pwd: '',
  source: {
    forms: [
      { exact: true, usage: '?-encoding name? fileName' },
      { since: '9.0', hidden: true, exact: true, usage: '=-nopkg fileName' },
    ],
  },
  unload: '?-nocomplain? ?-keeplibrary? ?--? fileName ?packageName? ?interp?',
  update: '?=idletasks?',
  vwait: { forms: ['name:global', { since: '9.0', usage: `${VWAIT_OPTIONS} ?name:global ...?` }] },
  zipfs: { since: '9.0', usage: 'subcommand ?arg ...?' },
  'tcl::build-info': { since: '9.0', usage: '?option?' },
  'tcl::pkgconfig': BUILD_CONFIGURATION,
  'tcl::process': {
    since: '9.0',
    subcommands: { autopurge: '?flag?', list: '', purge: '?pids?', status: '?-wait? ?--? ?pids?' },
  },
  'zlib::pkgconfig': { since: '8.6', ...BUILD_CONFIGURATION },
  ...each('tcl::Bgerror tcl::CopyDirectory', ANY_ARGUMENTS),
};
