import { SquareX } from "lucide-react";
import type { RefObject } from "react";
import { msg } from "../../core/message.ts";
import { stampAt } from "../tools/gesture.ts";
import { chooseDefect, choosePiece, type Effect } from "../tools/effects.ts";
import { grabAt, type Scene } from "../tools/scene.ts";
import { toSheet, type Point } from "../tools/viewport.ts";
import type { Command } from "../ui/commands/command.ts";
import { useContextMenu } from "../ui/commands/use-context-menu.ts";

/** A right click chooses what is under it, unless that is part of the selection already. */
export function useSheetMenu(
  surface: RefObject<HTMLElement | null>,
  scene: Scene,
  apply: (effect: Effect) => void,
  mayMark: boolean,
): void {
  function choose(at: Point | null): Command[] | void {
    if (!at) return [];
    const [grab, point] = [grabAt({ ...scene, tool: "select" }, at, false), toSheet(scene.view, at)];
    if ("index" in grab) return chooseDefect(grab.index).forEach(apply);
    if (scene.holdAt?.(point) !== "selection") choosePiece(point).forEach(apply);
    const mark = mayMark && !scene.isApart ? stampAt(scene, point) : [];
    return mark.length > 0 ? [{ name: msg`Mark a defect here`, icon: SquareX, run: () => mark.forEach(apply) }] : [];
  }
  // With another tool, a finger that rests is aiming.
  useContextMenu(surface, choose, scene.tool === "select" || scene.tool === "pan");
}
