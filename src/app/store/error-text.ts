export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** With exactly one full stop. */
export function sentence(error: unknown): string {
  return `${messageOf(error).replace(/\.$/, "")}.`;
}
