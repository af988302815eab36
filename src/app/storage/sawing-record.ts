import * as z from "zod/mini";
import { InputError } from "../../core/input-error.ts";
import { msg } from "../../core/message.ts";
import { isDamage } from "../../core/repair.ts";
import { begunIn } from "../../core/saw/cut-record.ts";
import { cuttingOf, NOTHING_CUT, withProgress, type Cutting } from "../../core/saw/cutting.ts";
import type { SheetCopy } from "../../core/saw/progress.ts";
import { sawPlan } from "../../core/saw/saw-plan.ts";
import { jobFromJson, jobToJson } from "../../formats/job-file.ts";
import { planFromJson, planToRecord } from "../../formats/plan-file.ts";
import { examined, withCutsFollowing, type JobDocument } from "./document.ts";
import { withoutHairPasses } from "./first-release-ticks.ts";

const count = z.int().check(z.nonnegative());
const id = z.string();
const PLACE = { layout: count, copy: count };
const COPY = z.object({ ...PLACE, done: count, spoiled: z.readonly(z.array(z.readonly(z.array(count)))) });
const ENTRY = z.union([
  z.object({ kind: z.literal("cut"), sheet: id, done: count, isLast: z.boolean(), id }),
  z.object({ kind: z.literal("untick"), sheet: id, done: count, seen: count, id }),
  z.object({ kind: z.literal("start-over"), sheet: id, seen: count, id }),
  z.object({ kind: z.enum(["spoil", "unspoil"]), sheet: id, pass: count, side: z.enum(["comesOff", "rest"]), id }),
  z.object({ kind: z.literal("continue"), restId: id, name: z.string(), id }),
  z.object({ kind: z.literal("resume"), id }),
]);
const SAWING = z.object({
  /** The job and the plan are null where they are the document's own. */
  job: z.optional(z.unknown()),
  plan: z.optional(z.unknown()),
  /** What `record` comes to. The first release stores and reads only this. */
  progress: z.readonly(z.array(COPY)),
  record: z.optional(
    z.object({ entries: z.readonly(z.array(ENTRY)), places: z.array(z.object({ sheet: id, ...PLACE })) }),
  ),
});
export type SawingRecord = z.output<typeof SAWING>;

export function sawingToJson({ job, solved, sawing, cuts }: JobDocument): SawingRecord | null {
  if (cuts.entries.length === 0) return null;
  return {
    job: !sawing || sawing.job === job ? null : jobToJson(sawing.job),
    plan: !sawing || sawing.plan === solved?.plan ? null : planToRecord(sawing.plan),
    progress: sawing?.progress ?? [],
    record: { entries: cuts.entries, places: [...cuts.places].map(([sheet, place]) => ({ sheet, ...place })) },
  };
}

/** Throws an `InputError` if it is damaged. */
export function cuttingFromJson(json: unknown, document: Pick<JobDocument, "jobId" | "job" | "solved">): Cutting {
  if (json === null || json === undefined) return NOTHING_CUT;
  const damaged = new InputError(msg`The progress at the saw is damaged`);
  const stored = SAWING.safeParse(json).data;
  if (!stored) throw damaged;
  const { jobId, solved } = document;
  const record = stored.record && {
    entries: stored.record.entries,
    places: new Map(stored.record.places.map(({ sheet, ...place }) => [sheet, place])),
  };
  const copies = record ? begunIn(record.entries).map((sheet) => record.places.get(sheet.id)) : stored.progress;
  if (copies.length === 0) return record ? cuttingOf(record, null) : NOTHING_CUT;

  const job = stored.job ? jobFromJson(stored.job) : document.job;
  const plan = stored.plan ? planFromJson(stored.plan) : solved?.plan;
  if (!plan) throw damaged;
  const { faults } = job === solved?.job && plan === solved.plan ? solved : examined(job, plan);
  const isInPlan = (at?: SheetCopy): boolean => at !== undefined && at.copy < (plan.layouts.at(at.layout)?.count ?? 0);
  if (!faults.every(isDamage) || !copies.every(isInPlan)) throw damaged;
  const saw = sawPlan(job, plan.layouts);
  if (new Set(copies.map((at) => saw.placeOf(at!))).size < copies.length) throw damaged;

  // Every tab that reads the first release's ticks must make the same entries of them.
  let entryCount = 0;
  const ids = { jobId, nextEntryId: () => `${jobId}#${++entryCount}` };
  const cutting = record
    ? cuttingOf(record, { job, plan })
    : withProgress(
        NOTHING_CUT.cuts,
        { job, plan, progress: stored.progress.map((copy) => withoutHairPasses(saw, copy)) },
        ids,
      );
  if (cutting.sawing?.progress.some(({ layout, done }) => done > saw.passesOf(layout).length)) throw damaged;
  const { cuts, sawing } = withCutsFollowing({ ...cutting, solved });
  return { cuts, sawing };
}
