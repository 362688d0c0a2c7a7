/** Small operations on lists that the language lacks. */

/** The items that pass the test, then the others, each in their order. */
export function partition<Item>(items: readonly Item[], comesFirst: (item: Item) => boolean): Item[] {
  const [first, rest]: Item[][] = [[], []];
  for (const item of items) (comesFirst(item) ? first : rest).push(item);
  return first.concat(rest);
}

/** Does nothing if the list lacks the item. */
export function moveToFront<Item>(items: Item[], item: Item): void {
  const index = items.indexOf(item);
  if (index > 0) items.unshift(...items.splice(index, 1));
}

/** Adds to the list that `lists` has for `key`. */
export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** One empty list for the many objects whose lists stay empty. */
export const NO_ITEMS: readonly never[] = [];

/** Adds to a list that may be `NO_ITEMS`, and returns the list to keep in its place. */
export function withItem<Item>(list: readonly Item[], item: Item): readonly Item[] {
  if (list === NO_ITEMS) return [item];
  (list as Item[]).push(item);
  return list;
}
