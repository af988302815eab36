// An array is the address of its first entry. Nothing checks bounds.

export function intAt(array: usize, index: i32): i32 {
  return load<i32>(array + ((index as usize) << 2));
}

export function setInt(array: usize, index: i32, value: i32): void {
  store<i32>(array + ((index as usize) << 2), value);
}

/** The address of an entry in an array of doubles. */
export function entry(array: usize, index: i32): usize {
  return array + ((index as usize) << 3);
}

/** Raises a double to at least `value`. */
export function raise(address: usize, value: f64): void {
  if (value > load<f64>(address)) store<f64>(address, value);
}

/** The same for two doubles side by side. */
export function raiseTwo(address: usize, values: v128): void {
  v128.store(address, f64x2.pmax(v128.load(address), values));
}
