import type { Theme } from "../../../report/palette.ts";
import { readPreference, writePreference } from "../../storage/preferences.ts";
import { planner } from "../store.ts";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = (): Theme => (systemIsDark.matches ? "dark" : "light");

function show(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  planner().setTheme(theme);
}

export function followTheme(): void {
  const update = (): void => {
    const chosen = readPreference("theme");
    show(chosen === "light" || chosen === "dark" ? chosen : systemTheme());
  };
  systemIsDark.addEventListener("change", update);
  update();
}

/** Toggling back to the system's theme goes back to following it. */
export function toggleTheme(): void {
  const theme = planner().theme === "dark" ? "light" : "dark";
  writePreference("theme", theme === systemTheme() ? null : theme);
  show(theme);
}
