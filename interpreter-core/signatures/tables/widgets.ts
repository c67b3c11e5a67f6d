import { type Table, each } from '../row';

// `-text` and `-validate` are listed so that they do not pass for abbreviations of the longer options.
const TEXT = '?-text text? ?-textvariable name:global?';
const VARIABLE = '?-variable name:global?';
const SCROLLS = '?-xscrollcommand prefix:later2? ?-yscrollcommand prefix:later2?';
const BUTTON = `${TEXT} ?-command script:later0?`;
const ENTRY = `${TEXT} ${SCROLLS} ?-validate mode? ?-validatecommand script:percents? ?-vcmd script:percents?
  ?-invalidcommand script:percents? ?-invcmd script:percents?`;

/** Only the options with a role are listed. Any other is accepted. */
function widget(options: string = ''): string {
  return `pathName ${options} ?-option value ...?`;
}

const CLASSIC_AND_THEMED: Table = {
  button: widget(BUTTON),
  ...each('checkbutton radiobutton', widget(`${BUTTON} ${VARIABLE}`)),
  entry: widget(ENTRY),
  ...each('frame labelframe panedwindow', widget()),
  ...each('label menubutton', widget(TEXT)),
  scale: widget(`${VARIABLE} ?-command prefix:later1?`),
  scrollbar: widget('?-command prefix:laterN?'),
};

const CLASSIC: Table = {
  ...CLASSIC_AND_THEMED,
  ...each('canvas text', widget(SCROLLS)),
  listbox: widget(`${SCROLLS} ?-listvariable name:global?`),
  message: widget(TEXT),
  spinbox: widget(`${ENTRY} ?-command script:percents?`),
  toplevel: widget(),
};

const THEMED: Table = {
  ...CLASSIC_AND_THEMED,
  combobox: widget(`${ENTRY} ?-postcommand script:later0?`),
  ...each('notebook paned separator sizegrip', widget()),
  progressbar: widget(VARIABLE),
  spinbox: widget(`${ENTRY} ?-command script:later0?`),
  treeview: widget(SCROLLS),
};

function inNamespace(namespace: string, table: Table): Table {
  return Object.fromEntries(Object.entries(table).map(([name, row]) => [`${namespace}::${name}`, row]));
}

/** The commands that create widgets. */
export const WIDGET_COMMANDS: Table = {
  ...CLASSIC,
  menu: widget('?-postcommand script:later0? ?-tearoff boolean? ?-tearoffcommand prefix:later2?'),
  ...inNamespace('tk', CLASSIC),
  ...inNamespace('ttk', THEMED),
};
