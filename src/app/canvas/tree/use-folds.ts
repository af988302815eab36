import { useMemo, useState } from "react";
import type { Piece } from "../../../report/pieces.ts";
import { unwrapped } from "../../../report/tree-rows.ts";
import { branchesOf, trailOf, type Branch, type SheetTree } from "../../../report/tree/branches.ts";

/** What the tree has to show, whatever is folded. */
export interface Focus {
  readonly selected: Piece | null;
  /** The piece under the saw, and the one that comes off it. */
  readonly sawn: Piece | null;
  readonly freed: Piece | null;
}

interface Folds extends Focus {
  readonly tree: SheetTree;
  /** Whether a branch is open, where the user has decided that. */
  readonly decided: ReadonlyMap<string, boolean>;
  readonly spread: ReadonlySet<string>;
  readonly isAllOpen: boolean;
  /** What last changed, and so should be in sight. */
  readonly cause: { readonly of: "selection" | "player" | "all" } | { readonly of: "branch"; readonly id: string };
}

export interface Folding {
  readonly branches: readonly Branch[];
  readonly cause: Folds["cause"];
  readonly isAllOpen: boolean;
  readonly toggleFold: (branch: Branch) => void;
  /** Spreads equal pieces out, or gathers them again. */
  readonly toggleSpread: (branch: Branch) => void;
  /** False goes back to how the tree was at first. */
  readonly unfoldAll: (isAllOpen: boolean) => void;
}

/** The branches that must be open for a piece's children to show, from the top. */
function wayInto({ tree, spread }: Pick<Folds, "tree" | "spread">, piece: Piece | null): Branch[] {
  const trail = trailOf(piece);
  const branches = piece ? branchesOf(tree, { isOpen: (_, at) => trail.includes(at), spread, preferred: trail }) : [];
  return branches.filter(({ fold }) => fold === "open");
}

/** A choice opens the way to its piece for good, and the player only while it is there. */
function following(folds: Folds, focus: Focus): Folds {
  const isChoice = focus.selected !== folds.selected && focus.selected !== null;
  const decided = new Map(folds.decided);
  if (isChoice) for (const { id } of wayInto(folds, focus.selected.parent)) decided.set(id, true);
  else if (focus.freed !== folds.freed)
    for (const { id } of wayInto(folds, focus.sawn)) if (decided.get(id) === false) decided.delete(id);
  const isSame = decided.size === folds.decided.size && !isChoice;
  const cause: Folds["cause"] = isChoice
    ? { of: "selection" }
    : focus.freed !== folds.freed
      ? { of: "player" }
      : folds.cause;
  return { ...folds, ...focus, decided: isSame ? folds.decided : decided, cause };
}

const UNTOUCHED: Omit<Folds, "tree"> = {
  ...{ selected: null, sawn: null, freed: null },
  ...{ decided: new Map(), spread: new Set(), isAllOpen: false },
  cause: { of: "all" },
};

export function useFolds(tree: SheetTree, openAtFirst: ReadonlySet<string>, focus: Focus): Folding {
  const [held, setFolds] = useState<Folds>({ ...UNTOUCHED, tree });
  let folds = held.tree === tree ? held : { ...UNTOUCHED, tree };
  if (folds.selected !== focus.selected || folds.sawn !== focus.sawn || folds.freed !== focus.freed)
    folds = following(folds, focus);
  if (folds !== held) setFolds(folds);

  const { decided, spread, isAllOpen, selected, sawn, freed, cause } = folds;
  // The player needs a new layout only where it enters a folded piece, or another of several equal ones.
  const inner = freed && unwrapped(freed).node.kind === "cut" ? unwrapped(freed) : sawn;
  const opened = useMemo(
    () => (!isAllOpen && wayInto({ tree, spread }, sawn).findLast(({ id }) => !openAtFirst.has(id))?.piece) || null,
    [tree, spread, sawn, isAllOpen, openAtFirst],
  );
  const entered = useMemo(
    () => wayInto({ tree, spread }, inner).findLast(({ rows }) => rows.length > 1)?.piece ?? null,
    [tree, spread, inner],
  );
  const isPlayerLast = cause.of === "player" && selected !== null;
  const branches = useMemo(() => {
    const underSaw = new Set(trailOf(opened));
    const leads = isPlayerLast ? [entered, selected] : [selected, entered];
    return branchesOf(tree, {
      isOpen: (id, piece) => decided.get(id) ?? (isAllOpen || openAtFirst.has(id) || underSaw.has(piece)),
      spread,
      preferred: leads.flatMap((lead) => trailOf(lead && unwrapped(lead))),
    });
  }, [tree, openAtFirst, decided, spread, isAllOpen, selected, opened, entered, isPlayerLast]);

  return {
    branches,
    cause,
    isAllOpen,
    toggleFold: ({ id, fold }) =>
      setFolds({ ...folds, decided: new Map(decided).set(id, fold !== "open"), cause: { of: "branch", id } }),
    toggleSpread({ id }) {
      const next = new Set(spread);
      if (!next.delete(id)) next.add(id);
      setFolds({ ...folds, spread: next, cause: { of: "branch", id } });
    },
    unfoldAll: (all) => setFolds({ ...folds, ...UNTOUCHED, ...focus, isAllOpen: all, cause: { of: "all" } }),
  };
}
