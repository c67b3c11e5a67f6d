import type { Slot } from '../state/command';
import { isQualified, parseName } from '../state/names';
import type { Namespace } from '../state/namespace';

/** The slots that a call tries, in Tcl's order: the namespace, its path, the global namespace. Parents never. */
export function candidateSlots(name: string, from: Namespace): Slot[] {
  const parsed = parseName(name);
  const starts = parsed.absolute ? [from.global] : new Set([from, ...from.path.value, from.global]);
  const slots: Slot[] = [];
  for (const start of starts) {
    let holder: Namespace | undefined = start;
    for (const part of parsed.qualifiers) holder = holder?.children.get(part);
    const slot = holder?.slots.get(parsed.tail);
    if (slot) slots.push(slot);
  }
  return slots;
}

/** The slot that a call reaches. A command that may not exist gives way to a later one that does. */
export function resolveCommand(name: string, from: Namespace): Slot | undefined {
  if (from.path.value.length === 0 && !isQualified(name)) {
    const own = from.slots.get(name);
    if (own && (own.value?.maybe === false || own.model)) return own;
    const global = from.global.slots.get(name);
    if (global?.value && !(global.value.maybe && own?.value)) return global;
    return own?.value ? own : undefined;
  }
  const slots = candidateSlots(name, from);
  return slots.find((slot) => slot.value?.maybe === false || slot.model) ?? slots.find((slot) => slot.value);
}
