import { createStore, type StoreApi } from "zustand";
import { pickUp } from "../../../core/edit/hold.ts";
import { knife as cutLeftover } from "../../../core/edit/knife.ts";
import { addSheet } from "../../../core/edit/sheets.ts";
import type { EditResult, Source, Target } from "../../../core/edit/types.ts";
import { startOf } from "../../../core/geometry.ts";
import { listed, msg, type Message } from "../../../core/message.ts";
import { onceFor } from "../../../core/once-for.ts";
import { useIsTurned } from "../../canvas/turn.ts";
import { sameTarget, targetOfAim } from "../../tools/carry-aim.ts";
import { advanceCarry, startCarry, type Carry, type CarryEvent } from "../../tools/carry.ts";
import { aimText, bladeText, droppedText, heldName } from "../../tools/hand-words.ts";
import { advanceKnife, type Knife, type KnifeEvent } from "../../tools/knife.ts";
import type { Point } from "../../tools/viewport.ts";
import type { PlannerStore, State } from "../state.ts";
import {
  editBaseOf,
  isCutAlready,
  makeEdit,
  showTarget,
  surroundingsOf,
  targetInView,
  type EditBase,
} from "./hand-edits.ts";

export interface Lift {
  readonly pointer?: number;
  readonly grip?: Point;
  readonly swapping?: boolean;
}

/** The gesture under way. It is kept apart from the planner's store, as it changes with every move of the pointer. */
export interface HandTools {
  readonly carry: Carry | null;
  readonly knife: Knife;
  /** Why the blade cannot cut where it is. */
  readonly knifeRefusal: Message | null;
  readonly lift: (source: Source, how?: Lift) => void;
  readonly sendCarry: (event: CarryEvent) => void;
  readonly step: (by: 1 | -1, type?: "step" | "step-sheet") => void;
  readonly sendKnife: (event: KnifeEvent) => void;
  readonly cut: () => void;
}

function knifeEdit({ job, layouts }: EditBase, target: Target, { direction, blade }: Knife): EditResult | null {
  if (!blade) return null;
  const at = startOf(blade.leftover, direction) + blade.position;
  if ("layout" in target) return cutLeftover(job, layouts, { layout: target.layout, path: blade.path }, direction, at);
  const added = addSheet(job, layouts, target.sheet);
  return added.ok && added.at ? cutLeftover(job, added.layouts, added.at, direction, at) : added;
}

export const handToolsOf = onceFor(createHandTools);

export function createHandTools(store: PlannerStore): StoreApi<HandTools> {
  const planner = store.getState;
  const bladeWords = (knife: Knife): Message => bladeText(planner().job, knife, useIsTurned.getState());

  /** After a key or a button the view follows the piece, and its new place is read out. */
  function follow({ aim, held, places }: Carry): void {
    if (!aim) return;
    const target = targetOfAim(aim);
    if (target && !sameTarget(target, targetInView(planner()))) showTarget(store, target);
    const text = aimText(held.job, aim);
    planner().say(
      aim.kind === "place" ? msg`Place ${places.indexOf(aim.place) + 1} of ${places.length}. ${text}` : text,
    );
  }

  function tryKnife(knife: Knife): EditResult | null {
    const [base, target] = [editBaseOf(planner()), targetInView(planner())];
    return base.ok ? target && knifeEdit(base, target, knife) : base;
  }

  const tools = createStore<HandTools>()((set, get) => ({
    carry: null,
    knife: { direction: "vertical", blade: null, pointed: null },
    knifeRefusal: null,

    lift(source, { pointer, grip, swapping } = {}) {
      const base = editBaseOf(planner());
      const held = base.ok ? pickUp(base.job, base.layouts, source) : base;
      if (!held.ok) return planner().refuse(held.message);
      if (held.from && isCutAlready(planner(), held.from)) {
        return planner().refuse(msg`This is already cut at the saw, and stays where it is`);
      }
      const { holdStill, tool, setTool, hover, selectDefect, assemble } = planner();
      holdStill();
      if (tool !== "select") setTool("select");
      hover(null);
      selectDefect(null);
      assemble();
      const carry = startCarry(held, pointer ?? null, grip, swapping);
      set({ carry });
      planner().say(msg`${heldName(carry)} picked up. Arrows step through the places, Enter drops, Escape cancels.`);
      if (pointer === undefined) get().step(1);
    },

    sendCarry(event) {
      const before = get().carry;
      if (!before) return;
      const { carry, edit, refusal } = advanceCarry(before, event);
      set({ carry });
      if (refusal) planner().refuse(refusal);
      else if (carry && !carry.over && event.type !== "point") follow(carry);
      else if (!carry && !edit) planner().say(msg`${heldName(before)} put back`);
      if (carry || (edit && makeEdit(store, droppedText(before, edit.aim), () => edit.result))) return;
      const { from, before: layouts } = before.held;
      if (!from || planner().solved?.plan.layouts !== layouts) return;
      planner().showLayout(from.layout);
      planner().select(from.path);
    },

    step: (by, type = "step") => get().sendCarry({ type, by, inView: targetInView(planner()) }),

    sendKnife(event) {
      const around = surroundingsOf(planner());
      const before = get().knife;
      const knife = around ? advanceKnife(before, event, around) : { ...before, blade: null };
      if (knife.blade === before.blade && knife.direction === before.direction && around) return set({ knife });
      const tried = tryKnife(knife);
      const knifeRefusal = tried && !tried.ok ? tried.message : null;
      set({ knife, knifeRefusal });
      if (event.type !== "aim")
        planner().say(
          listed(
            [bladeWords(knife), knifeRefusal].flatMap((text) => text || []),
            ". ",
          ),
        );
    },

    cut() {
      const { knife } = get();
      const result = tryKnife(knife);
      if (!result || !makeEdit(store, msg`Made: ${bladeWords(knife)}`, () => result)) return;
      planner().select(null);
    },
  }));

  store.subscribe((state: State, before: State) => {
    const { carry, knife, sendKnife } = tools.getState();
    const changed = state.solved?.plan.layouts !== before.solved?.plan.layouts || state.job !== before.job;
    const isElsewhere = state.overview !== before.overview;
    if (carry && (changed || isElsewhere || state.run || state.tool !== "select")) tools.setState({ carry: null });
    if (state.tool === "knife" && before.tool !== "knife") {
      const { firstCut } = state.job.rules;
      const direction = state.activeLayout === null && firstCut !== "any" ? firstCut : knife.direction;
      tools.setState({ knife: { direction, blade: null, pointed: null } });
      sendKnife({ type: "start", path: state.selected });
      state.select(null);
      state.assemble();
    } else if (changed || state.activeLayout !== before.activeLayout || state.activeSheet !== before.activeSheet) {
      tools.setState({ knife: { ...knife, blade: null, pointed: null }, knifeRefusal: null });
    }
  });
  return tools;
}
