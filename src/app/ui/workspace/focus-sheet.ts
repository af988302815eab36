/** Where the focus goes from a button that its own press takes away. */
export function focusSheet(): void {
  document.querySelector<HTMLElement>(".workspace [role=application]")?.focus({ preventScroll: true });
}
