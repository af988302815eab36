import { Hand, MousePointer2, RectangleHorizontal, Slice, SquareX, type LucideIcon } from "lucide-react";
import type { Tool } from "../../tools/scene.ts";

interface ToolEntry {
  readonly name: Tool;
  readonly label: string;
  readonly shortcut: string;
  readonly Icon: LucideIcon;
  /** Shown while the tool is in hand. */
  readonly hint?: string;
}

export const TOOLS: readonly ToolEntry[] = [
  { name: "select", label: "Select", shortcut: "V", Icon: MousePointer2 },
  { name: "pan", label: "Pan", shortcut: "H", Icon: Hand },
  { name: "sheet", label: "Sheet", shortcut: "S", Icon: RectangleHorizontal, hint: "Drag to draw the sheet" },
  { name: "defect", label: "Defect", shortcut: "D", Icon: SquareX, hint: "Drag on the sheet to mark a defect" },
  { name: "knife", label: "Knife", shortcut: "K", Icon: Slice, hint: "Point at a leftover to cut it" },
];
