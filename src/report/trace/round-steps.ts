import { msg, plural, t, type Message } from "../../core/message.ts";
import type { RoundEvent } from "../../core/trace/strip-events.ts";
import { numberText } from "../amounts.ts";
import type { Painter, Areas, Step } from "./painter.ts";
import { percent, sheetOf } from "./phrases.ts";
import { paintCaption, sheetGrid } from "./sheet-view.ts";

export function roundStep(event: RoundEvent): Step {
  return {
    topic: event.kind === "restart" ? msg`Tabu restart` : msg`End of round`,
    sentence: sentenceOf(event),
    paint: (painter, areas) => paint(painter, areas, event),
  };
}

function sentenceOf(event: RoundEvent): Message {
  const round = numberText(event.round);
  if (event.kind === "restart") {
    const { from, spared, wasTabu, sheets } = event;
    const until = sheets.find(({ number }) => number === from)?.tabuUntil;
    const tabu = until ? msg`, and makes it tabu until round ${numberText(until)}` : "";
    if (wasTabu) return msg`Every sheet with waste is tabu, so round ${round} restarts from the first${tabu}.`;
    if (spared === null) return msg`Round ${round} restarts from sheet ${from}, the worst used${tabu}.`;
    return msg`Sheet ${spared} is the worst used but is tabu, so round ${round} restarts from sheet ${from}${tabu}.`;
  }
  const plan = plural(event.sheetCount, "a plan of # sheet", "a plan of # sheets");
  switch (event.outcome) {
    case "better":
      return msg`Round ${round} ends with ${plan}, the best so far.`;
    case "equal":
      return msg`Round ${round} ends with ${plan} as good as the best, and the next round goes on from it.`;
    case "worse":
      return msg`Round ${round} ends with ${plan} that is worse than the best, but the next round goes on from it.`;
  }
}

function paint(painter: Painter, { whole }: Areas, event: RoundEvent): void {
  const { job, inks } = painter;
  const from = event.kind === "restart" ? event.from : Infinity;
  const sheets = event.sheets.map(({ sheet }) => sheetOf(job, sheet));
  sheetGrid(painter, whole, sheets).forEach((view, index) => {
    const { number, parts, strips, utilisation, tabuUntil } = event.sheets[index];
    const { x, y, width, height } = view.area;
    view.parts(parts, number >= from, event.kind === "round" || (number < from && tabuUntil === null));
    for (const strip of strips) view.outline(strip, number >= from ? inks.outline : inks.cut, 1.5);
    view.defects();
    const title = sheets.length < event.sheetCount ? t`Sheet ${number} of ${event.sheetCount}` : t`Sheet ${number}`;
    paintCaption(view, title, t`${percent(utilisation)} used`, number === from ? inks.accent : undefined);
    if (number === from) {
      painter.rect(view.area, { stroke: inks.accent, "stroke-width": 4 });
      painter.pill(t`restart here`, x + width / 2, y + height / 2, inks.accent, 15);
    }
    if (event.kind === "restart" && tabuUntil !== null) {
      const middle = y + height / 2 + (number === from ? 30 : 0);
      painter.pill(t`tabu until round ${numberText(tabuUntil)}`, x + width / 2, middle, inks.guide, 13);
    }
  });
}
