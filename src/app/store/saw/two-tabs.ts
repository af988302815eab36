import { joined, NOTHING_CUT } from "../../../core/saw/cutting.ts";
import { withCutsFollowing, type JobDocument } from "../../storage/document.ts";
import { inEnglish, toRecord } from "../../storage/record.ts";

/** Two tabs' versions of a job, each with the cuts of both. */
export interface Reconciled {
  readonly mine: JobDocument;
  readonly theirs: JobDocument;
  /** The version that has all the edits too, or null where both tabs have made some. */
  readonly whole: "mine" | "theirs" | null;
}

function editsOf(document: JobDocument): string {
  return inEnglish([{ ...toRecord({ ...document, ...NOTHING_CUT }), savedAt: 0 }]);
}

/** `shared` is what both began from. Null if neither has cuts, or if they have cut plans that exclude each other. */
export function reconciled(shared: JobDocument, mine: JobDocument, theirs: JobDocument): Reconciled | null {
  const cutting = joined(theirs, mine);
  if (!cutting || cutting.cuts.entries.length === 0) return null;
  const { cuts, sawing } = cutting;
  const [base, own, other] = [shared, mine, theirs].map(editsOf);
  return {
    mine: withCutsFollowing({ ...mine, cuts, sawing }),
    theirs: withCutsFollowing({ ...theirs, cuts, sawing }),
    whole: other === base || other === own ? "mine" : own === base ? "theirs" : null,
  };
}
