import { useMemo } from "react";

import { captioner } from "../../../report/captions.ts";
import { sheetUnder } from "../../../report/drawing.ts";
import type { Box } from "../../../report/label-fit.ts";
import { INKS, mix, partFills, type Inks } from "../../../report/palette.ts";
import { leafPieces, nodeAtFault, pathOf, pieceAt, type Piece } from "../../../report/pieces.ts";
import { branchAt, sheetTree, type Branch } from "../../../report/tree/branches.ts";
import { fitTree } from "../../../report/tree/fit.ts";
import { layOutTree } from "../../../report/tree/layout.ts";
import type { Solved } from "../../storage/document.ts";
import { indexOfLayouts, shownColouring } from "../../store/selectors.ts";
import { bladeMs, cutMs } from "../../store/view/player-slice.ts";
import { clamp } from "../../tools/viewport.ts";
import { usePlanner } from "../../ui/store-context.ts";
import { useIsTurned } from "../turn.ts";
import { PRESENTING_SCALE } from "../use-plan-rows.ts";
import { labelWidth } from "./labels.ts";
import type { TreeScene } from "./paint-tree.ts";
import type { Stage } from "./tree-view.ts";
import { useFolds, type Folding } from "./use-folds.ts";
import { useGlide } from "./use-glide.ts";
import { useTreeView, type TreeView } from "./use-tree-view.ts";

interface Tree {
  readonly stage: Stage;
  readonly scene: TreeScene;
  readonly folding: Folding;
  readonly viewing: TreeView;
}

/** In a narrower pane the root would run into the pane's own controls, so it starts below them. */
const NARROW = { width: 620, top: 36 };
/** A tree that has the window to itself is drawn this much larger. */
const SPACIOUS = { width: 900, height: 620, scale: 1.2 };

function useStage(screen: Box): Omit<Stage, "layout"> {
  const isPresenting = usePlanner((state) => state.presenting);
  return useMemo(() => {
    const { right: width, bottom: height } = screen;
    const isSpacious = width >= SPACIOUS.width && height >= SPACIOUS.height;
    const [side, margin] = [Math.min(28, width / 40), clamp(height / 18, 8, 24)];
    const top = width < NARROW.width ? NARROW.top : margin;
    return {
      usual: isPresenting ? PRESENTING_SCALE : isSpacious ? SPACIOUS.scale : 1,
      room: { left: side, top, right: Math.max(width - side, side + 60), bottom: Math.max(height - margin, top + 40) },
    };
  }, [screen, isPresenting]);
}

/** While one part is lit, the others are pale. */
function tints(colourOf: (partId: string) => string, inks: Inks, litPart: string | null): TreeScene["tintOf"] {
  const offcut = mix(inks.offcutEdge, inks.offcut, 0.15);
  return (node) => {
    if (node.kind !== "part") return node.kind === "offcut" ? offcut : inks.trim;
    return litPart === null || node.part === litPart ? colourOf(node.part) : mix(colourOf(node.part), inks.sheet, 0.25);
  };
}

/** Follows the store: the tree of one layout as it is folded, placed and lit just now. */
export function useTree({ job, plan, faults }: Solved, sheet: number, screen: Box): Tree {
  const index = indexOfLayouts(job, plan.layouts);
  const root = useMemo(() => indexOfLayouts(job, plan.layouts).treeOf(sheet), [job, plan, sheet]);
  const defects = useMemo(() => sheetUnder(job, plan.layouts[sheet]).defects, [job, plan, sheet]);
  const ownFaults = useMemo(() => faults.filter((fault) => fault.layout === sheet), [faults, sheet]);
  const tree = useMemo(
    () => sheetTree(root, defects, new Set(ownFaults.map((fault) => nodeAtFault(root.node, fault)))),
    [root, defects, ownFaults],
  );
  const captionOf = useMemo(() => captioner(job), [job]);
  const isTurned = useIsTurned();
  const { room, usual } = useStage(screen);
  const { style, open } = useMemo(() => {
    const size = { width: (room.right - room.left) / usual, height: (room.bottom - room.top) / usual };
    return fitTree(tree, size, { isTurned, labelWidth: (branch) => labelWidth(branch, captionOf) });
  }, [tree, room, usual, captionOf, isTurned]);

  const step = usePlanner((state) => state.step);
  const cut = step === null ? undefined : index.cutNumbered(step);
  const sawn = cut?.layout === sheet ? pieceAt(root, cut.path) : null;
  const freed = sawn?.children[cut?.frees ?? -1] ?? sawn;
  const chosen = usePlanner((state) => pieceAt(root, state.selected));
  const folding = useFolds(tree, open, { selected: chosen, sawn, freed });
  const { branches, cause } = folding;
  const stage = useMemo(() => ({ layout: layOutTree(branches, style), room, usual }), [branches, style, room, usual]);

  const branchOf = (piece: Piece | null): Branch | null => piece && branchAt(branches[0], pathOf(piece));
  const [selected, newest] = [branchOf(chosen), branchOf(freed)];
  const aims = { selection: selected, player: newest, all: null };
  const aim = cause.of === "branch" ? (branches.find(({ id }) => id === cause.id) ?? null) : aims[cause.of];
  const viewing = useTreeView(stage, sheet, cause, aim);
  const done = step ?? Infinity;
  const [blade, whole] = [usePlanner(bladeMs), usePlanner(cutMs)];
  const glide = useGlide({ stage, view: viewing.view, done }, viewing.isDirect, blade, whole - blade);

  const theme = usePlanner((state) => state.theme);
  const colouring = usePlanner(shownColouring);
  const partIds = useMemo(
    () => new Set(leafPieces(root).flatMap(({ node }) => (node.kind === "part" ? node.part : []))),
    [root],
  );
  const litPart = usePlanner((state) => (state.litPart !== null && partIds.has(state.litPart) ? state.litPart : null));
  const faulty = useMemo(
    () => new Set(ownFaults.map(({ path = [] }) => branchAt(branches[0], path))),
    [ownFaults, branches],
  );
  const tintOf = useMemo(
    () => tints(partFills(job, theme, colouring), INKS[theme], litPart),
    [job, theme, colouring, litPart],
  );
  const { layout } = stage;
  const scene = useMemo(() => {
    const look = { inks: INKS[theme], tintOf, captionOf, isTurned };
    return { ...glide, ...look, layout, screen, defects, done, litPart, faulty, selected, newest };
  }, [glide, theme, tintOf, captionOf, isTurned, layout, screen, defects, done, litPart, faulty, selected, newest]);
  return { stage, scene, folding, viewing };
}
