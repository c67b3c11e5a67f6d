export const STYLE = `
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --text: #1c2128; --faint: #59636e; --line: #d5dae0;
  --error: #c4202c; --warning: #8f5c00; --info: #0b62c4; }
@media (prefers-color-scheme: dark) {
  :root { --page: #0f1318; --card: #181d24; --text: #e3e8ee; --faint: #97a1ad; --line: #333b45;
    --error: #ff7b72; --warning: #e3b341; --info: #79b8ff; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0 auto; padding: 1rem 1.5rem; max-width: 90rem; background: var(--page); color: var(--text);
  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.5rem; }
h1 small, h2, h4, output, .number { color: var(--faint); font-weight: normal; font-size: 0.85rem; }
h2 { margin: 1rem 0 0.3rem; text-transform: uppercase; letter-spacing: 0.05em; }
h3 { margin: 0; font-size: 1rem; font-weight: 500; }
h4 { margin: 0.5rem 0 0.2rem; }
h4, pre, li span { font-family: ui-monospace, Menlo, Consolas, monospace; }
p { margin: 0.4rem 0 0; }
.error, .problem { --tone: var(--error); } .warning { --tone: var(--warning); } .info { --tone: var(--info); }
h3 b, li b, label, .problem { color: var(--tone); }
.layout { display: grid; grid-template-columns: 19rem minmax(0, 1fr); gap: 0 1.5rem; align-items: start; }
aside { position: sticky; top: 0; max-height: 100vh; overflow-y: auto; }
ul { margin: 0; padding: 0; list-style: none; }
button, input { font: inherit; color: inherit; }
li button { display: flex; justify-content: space-between; gap: 0.6rem; width: 100%; padding: 0.2rem 0.5rem; border: 0;
  border-radius: 4px; background: none; font-size: 0.85rem; text-align: left; cursor: pointer; }
li b { flex: none; }
li button:hover, li button[aria-pressed='true'] { background: var(--line); }
form { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 0.5rem 1rem; align-items: center;
  padding: 0.8rem 0; background: var(--page); }
form button, input[type='search'] { padding: 0.3rem 0.6rem; border: 1px solid var(--line); border-radius: 4px;
  background: var(--card); }
input[type='search'] { flex: 1 1 14rem; }
article { margin-bottom: 0.7rem; padding: 0.7rem 1rem; border: 1px solid var(--line); border-left: 4px solid var(--tone);
  border-radius: 4px; background: var(--card); }
pre { margin: 0; padding: 0.4rem 0; border-radius: 4px; background: var(--page); font-size: 0.85rem;
  white-space: pre-wrap; }
pre > span { display: block; padding-left: 4rem; }
.number { display: inline-block; width: 4rem; margin-left: -4rem; padding-right: 0.7rem; text-align: right;
  white-space: nowrap; user-select: none; }
mark { border-bottom: 2px solid var(--tone); background: color-mix(in srgb, var(--tone) 18%, transparent); color: inherit; }
mark.related, pre i { --tone: var(--info); }
pre i { margin-left: 1em; color: var(--tone); font-family: system-ui, sans-serif; }
@media (max-width: 50rem) {
  .layout { grid-template-columns: minmax(0, 1fr); }
  aside, form { position: static; max-height: 40vh; }
}
`;

export const SCRIPT = `
const form = document.querySelector('form');
const search = form.querySelector('[type=search]');
const articles = [...document.querySelectorAll('article')];
const buttons = [...document.querySelectorAll('[data-filter]')];
let chosen = {};

function update() {
  const severities = [...form.querySelectorAll(':checked')].map((box) => box.value);
  const words = search.value.toLowerCase();
  for (const article of articles) {
    article.hidden =
      !severities.includes(article.className) ||
      Object.entries(chosen).some(([key, value]) => value !== undefined && article.dataset[key] !== value) ||
      !article.textContent.toLowerCase().includes(words);
  }
  for (const button of buttons) button.setAttribute('aria-pressed', chosen[button.dataset.filter] === button.value);
  form.querySelector('output').textContent = articles.filter(({ hidden }) => !hidden).length + ' of ' + articles.length;
}

for (const button of buttons) {
  button.addEventListener('click', () => {
    const key = button.dataset.filter;
    chosen[key] = chosen[key] === button.value ? undefined : button.value;
    update();
  });
}
form.addEventListener('input', update);
form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('reset', () => {
  chosen = {};
  setTimeout(update);
});
update();
`;
