import type { Layout } from "../../core/plan.ts";
import type { Candidate, Proof, SearchContext } from "../method.ts";
import type { Incumbent } from "./incumbent.ts";

/** A search's ties to the outside. With none, it is alone with its incumbent. */
interface Ties {
  /** Hears of each new best plan, and of its layouts as they were offered, before their offcuts were marked. */
  readonly onBetter?: (best: Candidate, offered: readonly Layout[]) => void;
  readonly onProof?: (proof: Proof) => void;
  readonly share?: (note: unknown) => void;
  readonly inbox?: unknown[];
}

/** The context of a search for the incumbent's job. */
export function contextFor(
  incumbent: Incumbent,
  { seed, lane, lanes, budget, trace }: Pick<SearchContext, "seed" | "lane" | "lanes" | "budget" | "trace">,
  { onBetter, onProof, share, inbox = [] }: Ties = {},
): SearchContext {
  return {
    ...{ job: incumbent.job, seed, lane, lanes, budget, trace },
    best: () => incumbent.best,
    offer: (layouts) => void (incumbent.considerOffer(layouts) && onBetter?.(incumbent.best!, layouts)),
    prove: (proof) => void (incumbent.tighten(proof) && onProof?.(proof)),
    isOptimal: () => incumbent.isOptimal,
    share: (note) => share?.(note),
    received: () => inbox.splice(0),
  };
}
