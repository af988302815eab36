import type { ReactElement } from "react";

const widths = new Map<Element, number>();

function publish(): void {
  const { style, dataset } = document.documentElement;
  const width = Math.max(0, ...widths.values());
  style.setProperty("--notice-width", `${width}px`);
  if (width > 0) dataset.noticePlace = "";
  else delete dataset.noticePlace;
}

function offer(place: HTMLDivElement): () => void {
  const observer = new ResizeObserver(() => {
    widths.set(place, place.offsetWidth);
    requestAnimationFrame(publish);
  });
  observer.observe(place);
  return () => {
    observer.disconnect();
    widths.delete(place);
    publish();
  };
}

/** The foot of the pane at the window's left edge, which gives notices their room so that the sheet need not. */
export function NoticePlace(): ReactElement {
  return <div ref={offer} className="notice-place" />;
}
