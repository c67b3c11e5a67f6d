import { countedItems, listItems } from '../values/list';
import type { Value } from '../values/value';
import type { DataContext } from './data-command';

/** Character comparisons in one search. Searches are quadratic at worst, and a charge cannot stop one midway. */
const MAX_COMPARISONS = 20_000_000;

export function chargeText(context: DataContext, length: number): void {
  if (length >= 1000) context.charge(Math.floor(length / 1000));
}

export function chargeItems(context: DataContext, count: number): void {
  if (count >= 100) context.charge(Math.floor(count / 100));
}

/** Charges for a search before it runs, or says that it is too costly to run at all. */
export function afford(context: DataContext, comparisons: number): boolean {
  if (comparisons > MAX_COMPARISONS) return false;
  chargeText(context, comparisons);
  return true;
}

/** `listItems`, paying for the parse. Indexing a list that is already parsed is free. */
export function readItems(list: Value, context: DataContext): readonly Value[] {
  if (!list.items) chargeItems(context, list.size / 4);
  return listItems(list);
}

/** `countedItems`, paying for the parse. */
export function readCountedItems(list: Value, context: DataContext): readonly Value[] | undefined {
  readItems(list, context);
  return countedItems(list);
}
