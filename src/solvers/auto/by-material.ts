import type { Job } from "../../core/job.ts";
import type { Layout } from "../../core/plan.ts";
import type { Pausable, Proof, Search, SearchContext } from "../method.ts";
import { jobsByMaterial } from "../model/materials.ts";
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
    yield* new Materials(context, jobs, search).run();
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

class Materials {
  private readonly context: SearchContext;
  private readonly materials: readonly Material[];
  private readonly searches: readonly Pausable[];
  private hasNews = false;
  private hasPlan = false;

  constructor(context: SearchContext, jobs: readonly Job[], search: Search) {
    this.context = context;
    this.materials = jobs.map((job) => new Material(job));
    this.searches = this.materials.map((_, index) => search(this.contextOf(index)));
    const earlier = context.best()?.layouts;
    for (const material of earlier ? this.materials : []) {
      const own = new Set(material.incumbent.job.sheets.map((sheet) => sheet.id));
      material.incumbent.considerOffer(earlier?.filter((layout) => own.has(layout.sheet)) ?? []);
    }
  }

  *run(): Pausable {
    const { budget } = this.context;
    for (let open = this.materials; open.length > 0; open = open.filter(({ isDone }) => !isDone)) {
      const weights = open.reduce((sum, { weight }) => sum + weight, 0);
      const pool = open.reduce((sum, { secondsUsed }) => sum + secondsUsed, budget.secondsLeft);
      const dueOf = ({ incumbent, secondsUsed, weight }: Material): number =>
        incumbent.best ? secondsUsed / weight : -1;
      const material = open.reduce((a, b) => (dueOf(b) < dueOf(a) ? b : a));
      material.secondsAllowed = (pool * material.weight) / weights;
      material.turnStarted = budget.secondsUsed;
      material.isDone = this.searches[this.materials.indexOf(material)].next().done === true;
      material.secondsUsed += Math.max(1e-4, budget.secondsUsed - material.turnStarted);
      if (!budget.spend(100) && open.some(({ isDone }) => !isDone)) continue;
      this.report();
      yield;
      this.listen();
    }
  }

  private contextOf(index: number): SearchContext {
    const { context } = this;
    const material = this.materials[index];
    const share = (note: Omit<Note, "material">): void => {
      this.hasNews ||= !("note" in note);
      context.share({ material: index, ...note });
    };
    const secondsUsed = (): number => material.secondsUsed + context.budget.secondsUsed - material.turnStarted;
    const budget = budgetOn(context.budget, secondsUsed, () => material.secondsAllowed);
    // Under a small work limit one slice is all the work, and the others would be left with no plan.
    const holdsUpOthers = (): boolean =>
      budget.secondsLeft === 0 && !!material.incumbent.best && this.materials.some(({ incumbent }) => !incumbent.best);
    budget.spend = (steps) => context.budget.spend(steps) || (!this.hasPlan && holdsUpOthers());
    return contextFor(
      material.incumbent,
      { ...context, budget },
      {
        onBetter: (_, layouts) => share({ layouts }),
        onProof: (proof) => share({ proof }),
        share: (note) => share({ note }),
        inbox: material.inbox,
      },
    );
  }

  private listen(): void {
    for (const { material: index, layouts, proof, note } of this.context.received() as Note[]) {
      const material = this.materials[index];
      if (layouts && material.incumbent.considerOffer(layouts)) this.hasNews = true;
      if (proof && material.incumbent.tighten(proof)) this.hasNews = true;
      if (note !== undefined) material.inbox.push(note);
    }
  }

  private report(): void {
    const incumbents = this.materials.map(({ incumbent }) => incumbent);
    if (!this.hasNews || incumbents.some(({ best }) => !best)) return;
    this.hasNews = false;
    this.hasPlan = true;
    this.context.offer(incumbents.flatMap(({ best }) => best?.layouts ?? []));
    if (incumbents.some(({ proof }) => proof.bound === undefined)) return;
    const sum = (field: keyof Proof): number => incumbents.reduce((total, { proof }) => total + (proof[field] ?? 0), 0);
    this.context.prove({ bound: sum("bound"), leastWaste: sum("leastWaste") });
  }
}
