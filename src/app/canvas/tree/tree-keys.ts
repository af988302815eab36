import type { Branch } from "../../../report/tree/branches.ts";

export type TreeMove = { readonly to: Branch } | { readonly fold: Branch };

/** The arrows walk the tree as it is drawn. With nothing chosen, any of them starts at the root. */
export function treeMove(branches: readonly Branch[], at: Branch | null, key: string): TreeMove | null {
  if (key === "Home" || (!at && key.startsWith("Arrow"))) return { to: branches[0] };
  if (!at) return null;
  const isBeside = ({ depth, sliver }: Branch): boolean => depth === at.depth && !sliver;
  switch (key) {
    case "ArrowUp":
      return { to: at.parent ?? at };
    case "ArrowDown":
      return at.fold === "closed" ? { fold: at } : { to: at.children.find(({ sliver }) => !sliver) ?? at };
    case "ArrowLeft":
      return { to: branches.slice(0, at.index).findLast(isBeside) ?? at };
    case "ArrowRight":
      return { to: branches.slice(at.index + 1).find(isBeside) ?? at };
    case "Enter":
      return at.fold ? { fold: at } : null;
    default:
      return null;
  }
}
