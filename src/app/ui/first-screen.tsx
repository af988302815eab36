import { lazy, useState, type ComponentType, type ReactElement } from "react";
import { isNarrowNow } from "./shell/use-is-narrow.ts";

/** Like `lazy`, but once loaded it never suspends: React holds back what has suspended for 300 ms. */
function loadable<Props extends object>(fetchView: () => Promise<ComponentType<Props>>) {
  let loaded: ComponentType<Props> | undefined;
  const load = async () => (loaded = await fetchView());
  const Awaited: ComponentType<Props> = lazy(async () => ({ default: await load() }));
  function Loadable(props: Props): ReactElement {
    const [View] = useState(() => loaded ?? Awaited);
    return <View {...props} />;
  }
  return Object.assign(Loadable, { load });
}

// vite.config.ts packs these into two files, one for the sheet and one for the panes.
export const Hand = loadable(async () => (await import("./hand/HandLayer.tsx")).HandLayer);
export const SheetStrip = loadable<object>(async () => (await import("./dock/SheetStrip.tsx")).SheetStrip);
export const PartTray = loadable<object>(async () => (await import("./dock/PartTray.tsx")).PartTray);
export const PartsTab = loadable<object>(async () => (await import("./job/parts/PartsTab.tsx")).PartsTab);
export const TreeCanvas = loadable(async () => (await import("../canvas/TreeCanvas.tsx")).TreeCanvas);

/** Fetches what the first screen shows around the drawing. A failure is told where the view is wanted. */
export function loadFirstScreen(): Promise<unknown> {
  const views = [Hand, SheetStrip, PartTray, ...(isNarrowNow() ? [] : [PartsTab, TreeCanvas])];
  return Promise.allSettled(views.map(({ load }) => load()));
}
