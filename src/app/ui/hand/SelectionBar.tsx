import { useLayoutEffect, useRef, type ReactElement } from "react";
import { say, t } from "../../../core/message.ts";
import { sizeText } from "../../../report/captions.ts";
import type { HandLayerProps } from "../../canvas/hand-link.ts";
import { selectionOf } from "../../store/hand/hand-commands.ts";
import { boxOf } from "../../tools/viewport.ts";
import { applying, nameOf, perform } from "../commands/command.ts";
import { keyText } from "../commands/key-text.ts";
import { PIECE_COMMANDS } from "../commands/table/selection.ts";
import { Button, Hint } from "../controls/Button.tsx";
import { usePlanner, usePlannerStore } from "../store-context.ts";
import { shiftClearOf } from "./bar-place.ts";
import "./SelectionBar.css";

interface Props extends Pick<HandLayerProps, "frame" | "surface"> {
  /** Gives the focus back, since the pressed button may go. */
  readonly onDone: () => void;
}

/** What can be done with the selected piece or sheet. */
export function SelectionBar({ frame, surface, onDone }: Props): ReactElement | null {
  const store = usePlannerStore();
  const state = usePlanner((all) => all);
  const bar = useRef<HTMLDivElement>(null);
  const chosen = state.tool === "select" ? selectionOf(state) : null;
  const commands = applying(PIECE_COMMANDS, state);
  const [node, count] = [chosen?.node, commands.length];

  useLayoutEffect(() => {
    if (!bar.current || !surface.current || !node) return;
    const { style } = bar.current;
    style.cssText = "";
    const [canvas, own] = [surface.current.getBoundingClientRect(), bar.current.getBoundingClientRect()];
    const [left, top] = [own.left - canvas.left, own.top - canvas.top];
    const place = { left, top, right: left + own.width, bottom: top + own.height };
    const shift = shiftClearOf(place, boxOf(frame.view, node), canvas);
    // Fixed, since it may have to leave the canvas.
    if (shift !== 0) {
      Object.assign(style, { position: "fixed", left: `${own.left}px`, top: `${own.top + shift}px` });
      style.width = `${own.width}px`;
    }
  }, [frame, surface, node, count]);

  if (!chosen) return null;
  return (
    <div ref={bar} className="float selection-bar" role="group" aria-label={t`Selected piece`}>
      <p className="hand-name">
        <b className="name">{say(chosen.name)}</b>
        <span className="hand-size">{sizeText(chosen.node, state.job.unit)}</span>
      </p>
      {commands.map((command) => {
        const [name, keys] = [nameOf(command, state), keyText(command)];
        return (
          <Hint key={PIECE_COMMANDS.indexOf(command)} label={name} shortcut={keys}>
            <Button
              aria-label={name}
              onPress={() => {
                onDone();
                perform(command, store);
              }}
            >
              <command.icon />
              {command.shortName ? say(command.shortName(state)) : name}
            </Button>
          </Hint>
        );
      })}
    </div>
  );
}
