import { listed, msg, plural, say, t } from "../../../core/message.ts";
import type { PlanNode } from "../../../core/plan.ts";
import type { Caption } from "../../../report/captions.ts";
import type { Branch } from "../../../report/tree/branches.ts";
import { measureText } from "../lettering.ts";
import type { Target } from "./tree-view.ts";

export const NAME_SIZE = 11;
export const SIZE_SIZE = 10;

/** A part is labelled with its name and size, an offcut with its name, and a piece that is cut further with its size. */
export function labelOf({ piece: { node }, sliver }: Branch, caption: Caption): { name: string; size: string } {
  if (sliver || node.kind === "waste") return { name: "", size: "" };
  if (node.kind === "offcut") return { name: "", size: say(caption.name) };
  return { name: node.kind === "part" ? say(caption.name) : "", size: caption.size };
}

export function labelWidth(branch: Branch, captionOf: (node: PlanNode) => Caption): number {
  const { name, size } = labelOf(branch, captionOf(branch.piece.node));
  return size ? Math.max(measureText(name, true) * NAME_SIZE, measureText(size, false) * SIZE_SIZE) + 1 : 0;
}

/** What the tip says of the thing under the pointer. */
export function tipFor({ branch, kind }: Target, caption: Caption): string {
  const { piece, cut, rows, fold, spread, sliver, parent } = branch;
  if (kind === "knob") return fold === "open" ? t`Fold` : t`Unfold`;
  if (kind === "count")
    return spread ? t`Show these ${spread} equal pieces once` : t`Show each of the ${rows.length} equal pieces`;
  const what = sliver ? [msg`Sliver, cut to dust`] : [parent || !fold ? caption.name : msg`Sheet`, caption.size];
  const holds = fold ? [plural(piece.parts, "# part", "# parts")] : [];
  return say(
    listed([...what, ...holds, ...(cut && rows.length === 1 ? [msg`freed by cut ${cut.number}`] : [])], " · "),
  );
}
