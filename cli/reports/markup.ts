import { visible } from './visible';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** Text for XML or HTML, in an element or in a quoted attribute. */
export function escapeMarkup(text: string): string {
  const named: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
  return visible(text, '\n\r\t').replace(
    /[&<>"'\n\r\t]/g,
    (character) => named[character] ?? `&#${character.charCodeAt(0)};`,
  );
}

export function attributes(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escapeMarkup(String(value))}"`)
    .join(' ');
}
