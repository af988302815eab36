import { useEffect, useRef, type ReactElement } from "react";
import { createPortal } from "react-dom";
import { Header, Menu, MenuSection, Popover, Separator } from "react-aria-components";
import { t } from "../../../core/message.ts";
import { sizeText } from "../../../report/captions.ts";
import { selectionOf } from "../../store/hand/hand-commands.ts";
import { handToolsOf } from "../../store/hand/hand-tools.ts";
import { shownSheet } from "../../store/selectors.ts";
import type { State } from "../../store/state.ts";
import { usePlanner, usePlannerStore } from "../store-context.ts";
import { applying, type Command } from "./command.ts";
import { CommandItems } from "./CommandItems.tsx";
import { ON_THE_SHEET, TABLE } from "./table/table.ts";
import { contextMenu, type OpenMenu } from "./use-context-menu.ts";

function subjectOf(state: State): readonly [title: string, commands: readonly Command[]] {
  const [piece, sheet, { unit }] = [selectionOf(state), shownSheet(state), state.job];
  const defect = state.selectedDefect !== null && sheet?.defects[state.selectedDefect];
  if (piece) return [t`${piece.name}, ${sizeText(piece.node, unit)}`, TABLE.piece.commands];
  if (defect) return [t`Defect, ${sizeText(defect, unit)}`, TABLE.defect.commands];
  return [sheet ? t`Sheet, ${sizeText(sheet, unit)}` : t`No sheet yet`, ON_THE_SHEET];
}

const SUBJECT = ["selected", "selectedDefect", "dialog"] as const;

const close = (): void => contextMenu.setState({ open: null });

export function ContextMenu({ at, extras }: OpenMenu): ReactElement {
  const store = usePlannerStore();
  const state = usePlanner((all) => all);
  const anchor = useRef<HTMLDivElement>(null);
  const [title, commands] = subjectOf(state);
  const canBeDone = (all: readonly Command[]): Command[] => applying(all, state).filter((c) => !c.obstacle?.(state));

  useEffect(() => {
    // A piece in the hand goes back first.
    handToolsOf(store).getState().sendCarry({ type: "cancel" });
    // Windows sends the menu key's event when the key comes up, and a second right click lands beside the menu.
    const keepBrowsersAway = (event: MouseEvent): void => {
      event.preventDefault();
      const isBeside = event.target instanceof Element && !event.target.closest(".popover");
      if (isBeside && event.button === 2) close();
    };
    addEventListener("contextmenu", keepBrowsersAway);
    // Its items would change under the pointer, as when a solve brings another plan.
    const unsubscribe = store.subscribe((now, before) => {
      if (SUBJECT.some((field) => now[field] !== before[field])) close();
    });
    return () => {
      unsubscribe();
      removeEventListener("contextmenu", keepBrowsersAway);
    };
  }, [store]);

  return (
    <>
      {createPortal(<div ref={anchor} style={{ position: "fixed", left: at.x, top: at.y }} />, document.body)}
      <Popover
        className="popover"
        aria-label={title}
        triggerRef={anchor}
        placement="bottom start"
        offset={4}
        isOpen
        onOpenChange={close}
      >
        <Menu className="menu" aria-label={title} autoFocus="first" onClose={close}>
          <MenuSection>
            <Header>{title}</Header>
            <CommandItems commands={canBeDone(commands)} />
          </MenuSection>
          {canBeDone(extras).length > 0 && <Separator />}
          <CommandItems commands={extras} />
        </Menu>
      </Popover>
    </>
  );
}
