import { type Row, type Table, configures, each, widenedIn } from '../row';

const METHOD_FILTERS = '?-all? ?-localprivate? ?-private? ?-scope@9.0 scope?';

/** What `info class` and `info object` have in common. */
function objectInfo(subject: string): Table {
  return {
    ...each('call definition forward methodtype', `${subject} methodName`),
    ...each('filters mixins', subject),
    methods: `${subject} ${METHOD_FILTERS}`,
    properties: { since: '9.0', usage: `${subject} ?option ...?` },
    variables: widenedIn('9.0', subject, `${subject} ?-private?`),
  };
}

const INFO: Table = {
  ...each('args body', 'procname'),
  class: {
    since: '8.6',
    subcommands: {
      ...objectInfo('className'),
      ...each('constructor destructor superclasses', 'className'),
      definitionnamespace: { since: '9.0', usage: 'className ?kind?' },
      ...each('instances subclasses', 'className ?pattern?'),
    },
  },
  ...each('cmdcount hostname library nameofexecutable patchlevel sharedlibextension tclversion', ''),
  cmdtype: { since: '9.0', usage: 'commandName' },
  ...each('commands functions globals locals procs vars', '?pattern?'),
  complete: 'command',
  constant: { since: '9.0', usage: 'varName:inspect' },
  consts: { since: '9.0', usage: '?pattern?' },
  coroutine: { since: '8.6', usage: '' },
  default: 'procname arg varname:out',
  errorstack: { since: '8.6', usage: '?interp?' },
  exists: 'varName:inspect',
  ...each('frame level', '?number?'),
  loaded: widenedIn('9.0', '?interp?', '?interp? ?prefix?'),
  object: {
    since: '8.6',
    subcommands: {
      ...objectInfo('objName'),
      class: 'objName ?className?',
      creationid: { since: '9.0', usage: 'objName' },
      isa: 'category=class|metaclass|mixin|object|typeof objName ?className?',
      namespace: 'objName',
      vars: 'objName ?pattern?',
    },
  },
  script: '?filename?',
};

const ENSEMBLE_OPTIONS =
  '?-map dict? ?-parameters@8.6 list? ?-prefixes boolean? ?-subcommands list? ?-unknown handler?';

const NAMESPACE: Table = {
  children: '?name? ?pattern?',
  code: 'arg',
  current: '',
  delete: '?name ...?',
  ensemble: {
    subcommands: {
      configure: {
        forms: [
          { usage: `cmdname ${ENSEMBLE_OPTIONS} ?-namespace name?`, shown: 'cmdname ?-option value ...?' },
          { hidden: true, usage: 'cmdname -map|-namespace|-parameters@8.6|-prefixes|-subcommands|-unknown' },
        ],
      },
      create: { usage: `?-command name? ${ENSEMBLE_OPTIONS}`, shown: '?option value ...?' },
      exists: 'cmdname',
    },
  },
  ...each('eval inscope', 'name arg ?arg ...?'),
  ...each('exists origin', 'name'),
  // A first word that is not exactly `-clear` or `-force` is a pattern.
  ...each('export forget import', '?pattern ...?'),
  parent: '?name?',
  path: '?pathList?',
  ...each('qualifiers tail', 'string'),
  unknown: '?script?',
  upvar: widenedIn('8.6', 'ns otherVar myVar ?otherVar myVar ...?', 'ns ?otherVar myVar ...?'),
  which: '?-command|-variable? name',
};

const INTERP: Table = {
  alias: { usage: 'childPath childCmd ?arg ...?', shown: 'childPath childCmd ?parentPath parentCmd? ?arg ...?' },
  ...each('aliases exists hidden issafe slaves', '?path?'),
  // The handler is one of this interpreter's commands only when the path is empty.
  bgerror: { forms: [{ hidden: true, usage: 'path= cmdPrefix:later2()' }, 'path ?cmdPrefix?'] },
  cancel: { since: '8.6', usage: '?-unwind? ?--? ?path? ?result?' },
  children: { since: '8.6', usage: '?path?' },
  create: { usage: '?-safe? ?--? ?path? ?-safe? ?--?', shown: '?-safe? ?--? ?path?' },
  debug: 'path ?=-frame ?bool??',
  delete: '?path ...?',
  eval: 'path arg ?arg ...?',
  expose: 'path hiddenCmdName ?cmdName?',
  hide: 'path cmdName ?hiddenCmdName?',
  invokehidden: 'path ?-global? ?-namespace ns? ?--? cmd ?arg ...?',
  limit: configures('path limitType=commands|time'),
  marktrusted: 'path',
  recursionlimit: 'path ?newlimit?',
  ...each('share transfer', 'srcPath channelId destPath'),
  target: 'path alias',
};

const PACKAGE: Table = {
  files: { since: '9.0', usage: 'package' },
  forget: '?package ...?',
  ifneeded: 'package version ?script?',
  names: '',
  prefer: '?latest|stable?',
  ...each('present require', { usage: 'package ?requirement ...?', shown: '?-exact? package ?requirement ...?' }),
  provide: 'package ?version?',
  unknown: '?command:laterN?',
  vcompare: 'version1 version2',
  versions: 'package',
  vsatisfies: 'version requirement ?requirement ...?',
};

function traceTypes(rest: string): Row {
  return { subcommands: { ...each('command execution', `name ${rest}`), variable: `name:inspect ${rest}` } };
}

const TRACE: Table = {
  add: {
    subcommands: {
      command: 'name opList command:later3',
      execution: 'name opList command:laterN',
      variable: 'name:inspect opList command:later3',
    },
  },
  info: traceTypes(''),
  remove: traceTypes('opList command'),
  variable: { removedIn: '9.0', instead: 'trace add variable', usage: 'name:inspect ops command:later3' },
  vdelete: { removedIn: '9.0', instead: 'trace remove variable', usage: 'name:inspect ops command' },
  vinfo: { removedIn: '9.0', instead: 'trace info variable', usage: 'name:inspect' },
};

/** Commands that look at or change the interpreter itself. */
export const INTROSPECTION_COMMANDS: Table = {
  info: { subcommands: INFO },
  interp: { subcommands: INTERP },
  namespace: { subcommands: NAMESPACE },
  package: { subcommands: PACKAGE },
  trace: { subcommands: TRACE },
};
