/** How the engines word an allocation that failed. */
const NO_MEMORY = /out of memory|allocation failed|could not allocate|cannot allocate|\bOOM\b/i;

/** Why a worker gave up, for the user. Never empty, as an empty failure would read as none. */
export function failureOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return NO_MEMORY.test(message) ? "There was not enough memory." : message || "No reason was given.";
}
