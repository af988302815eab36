import type { Job } from "../../core/job.ts";
import type { Layout } from "../../core/plan.ts";
import type { Pausable, Proof, Search, SearchContext } from "../method.ts";
import { jobsByMaterial } from "../model/materials.ts";
import { orderOf } from "../model/order.ts";
import { contextFor } from "../runtime/context.ts";
import { budgetOn } from "../runtime/sub-search.ts";
import { Incumbent } from "../runtime/incumbent.ts";

interface Note {
  readonly material: number;
  readonly layouts?: readonly Layout[];
  readonly proof?: Proof;
  readonly note?: unknown;
}

/** Materials share nothing, so each is a job of its own. Their searches take turns, and their plans are joined. */
export function byMaterial(search: Search): Search {
  return function* (context) {
    const jobs = jobsByMaterial(context.job);
    if (jobs[0] === context.job) return yield* search(context);
    yield* searchMaterials(context, jobs, search);
  };
}

class Material {
  readonly incumbent: Incumbent;
  readonly inbox: unknown[] = [];
  /** Its share of the time is in proportion to this. */
  readonly weight: number;
  secondsUsed = 0;
  secondsAllowed = 0;
  turnStarted = 0;
  isDone = false;

  constructor(job: Job) {
    this.incumbent = new Incumbent(job);
    this.weight = Math.sqrt(job.parts.reduce((sum, part) => sum + Math.min(50, part.quantity ?? 50), 1));
  }
}

function* searchMaterials(context: SearchContext, jobs: readonly Job[], search: Search): Pausable {
  const { budget } = context;
  let hasNews = false;
  let hasPlan = false;
  const materials = jobs.map((job) => new Material(job));
  const searches = materials.map((_, index) => search(contextOf(index)));
  const earlier = context.best()?.layouts;
  for (const material of earlier ? materials : []) {
    const own = new Set(material.incumbent.job.sheets.map((sheet) => sheet.id));
    material.incumbent.considerOffer(earlier?.filter((layout) => own.has(layout.sheet)) ?? []);
  }

  for (let open = materials; open.length > 0; open = open.filter(({ isDone }) => !isDone)) {
    const weights = open.reduce((sum, { weight }) => sum + weight, 0);
    const pool = open.reduce((sum, { secondsUsed }) => sum + secondsUsed, budget.secondsLeft);
    const dueOf = ({ incumbent, secondsUsed, weight }: Material): number =>
      incumbent.best ? secondsUsed / weight : -1;
    const material = open.reduce((a, b) => (dueOf(b) < dueOf(a) ? b : a));
    material.secondsAllowed = (pool * material.weight) / weights;
    material.turnStarted = budget.secondsUsed;
    material.isDone = searches[materials.indexOf(material)].next().done === true;
    material.secondsUsed += Math.max(1e-4, budget.secondsUsed - material.turnStarted);
    if (!budget.spend(100) && open.some(({ isDone }) => !isDone)) continue;
    report();
    yield;
    listen();
  }

  function contextOf(index: number): SearchContext {
    const material = materials[index];
    const share = (note: Omit<Note, "material">): void => {
      hasNews ||= !("note" in note);
      context.share({ material: index, ...note });
    };
    const secondsUsed = (): number => material.secondsUsed + context.budget.secondsUsed - material.turnStarted;
    const own = budgetOn(context.budget, secondsUsed, () => material.secondsAllowed);
    // Under a small work limit one slice is all the work, and the others would be left with no plan.
    const holdsUpOthers = (): boolean =>
      own.secondsLeft === 0 && !!material.incumbent.best && materials.some(({ incumbent }) => !incumbent.best);
    own.spend = (steps) => context.budget.spend(steps) || (!hasPlan && holdsUpOthers());
    return contextFor(
      material.incumbent,
      { ...context, budget: own },
      {
        onBetter: (_, layouts) => share({ layouts }),
        onProof: (proof) => share({ proof }),
        share: (note) => share({ note }),
        inbox: material.inbox,
      },
    );
  }

  function listen(): void {
    for (const { material: index, layouts, proof, note } of context.received() as Note[]) {
      const material = materials[index];
      if (layouts && material.incumbent.considerOffer(layouts)) hasNews = true;
      if (proof && material.incumbent.tighten(proof)) hasNews = true;
      if (note !== undefined) material.inbox.push(note);
    }
  }

  function report(): void {
    const incumbents = materials.map(({ incumbent }) => incumbent);
    if (!hasNews || incumbents.some(({ best }) => !best)) return;
    hasNews = false;
    hasPlan = true;
    context.offer(incumbents.flatMap(({ best }) => best?.layouts ?? []));
    if (incumbents.some(({ proof }) => proof.bound === undefined)) return;
    const sum = (figureOf: (each: Incumbent) => number | undefined): number =>
      incumbents.reduce((total, each) => total + (figureOf(each) ?? 0), 0);
    const held = (field: "value" | "parts"): number => sum(({ job, proof }) => (proof.fullest ?? orderOf(job))[field]);
    context.prove({
      bound: sum(({ proof }) => proof.bound),
      leastWaste: sum(({ proof }) => proof.leastWaste),
      ...(incumbents.some(({ proof }) => proof.fullest) && { fullest: { value: held("value"), parts: held("parts") } }),
    });
  }
}
