import type { Theme } from "../../../report/palette.ts";
import { readPreference, writePreference } from "../../storage/preferences.ts";
import type { ViewSlice } from "./view-slice.ts";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = (): Theme => (systemIsDark.matches ? "dark" : "light");

function show({ setTheme }: ViewSlice, theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  setTheme(theme);
}

export function followTheme(view: ViewSlice): void {
  const update = (): void => {
    const chosen = readPreference("theme");
    show(view, chosen === "light" || chosen === "dark" ? chosen : systemTheme());
  };
  systemIsDark.addEventListener("change", update);
  update();
}

/** Toggling back to the system's theme goes back to following it. */
export function toggleTheme(view: ViewSlice): void {
  const theme = view.theme === "dark" ? "light" : "dark";
  writePreference("theme", theme === systemTheme() ? null : theme);
  show(view, theme);
}
