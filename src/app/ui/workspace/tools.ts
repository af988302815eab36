import { Hand, MousePointer2, RectangleHorizontal, Slice, SquareX, type LucideIcon } from "lucide-react";
import { msg, type Message } from "../../../core/message.ts";
import type { Tool } from "../../tools/scene.ts";

interface ToolEntry {
  readonly name: Tool;
  readonly label: Message;
  readonly shortcut: string;
  readonly Icon: LucideIcon;
  /** Shown while the tool is in hand. */
  readonly hint?: Message;
}

export const TOOLS: readonly ToolEntry[] = [
  { name: "select", label: msg`Select`, shortcut: "V", Icon: MousePointer2 },
  { name: "pan", label: msg`Pan`, shortcut: "H", Icon: Hand },
  { name: "sheet", label: msg`Sheet`, shortcut: "S", Icon: RectangleHorizontal, hint: msg`Drag to draw the sheet` },
  { name: "defect", label: msg`Defect`, shortcut: "D", Icon: SquareX, hint: msg`Drag on the sheet to mark a defect` },
  { name: "knife", label: msg`Knife`, shortcut: "K", Icon: Slice, hint: msg`Point at a leftover to cut it` },
];
