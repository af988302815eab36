/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Works a value out once for each list, as a job's lists are never changed in place. */
export function oncePer<List extends object, Value>(derive: (list: List) => Value): (list: List) => Value {
  const known = new WeakMap<List, Value>();
  return (list) => known.get(list) ?? known.set(list, derive(list)).get(list)!;
}
