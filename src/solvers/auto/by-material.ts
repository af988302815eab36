import type { Job } from "../../core/job.ts";
import { withPins } from "../../core/pins/match.ts";
import type { Layout } from "../../core/plan.ts";
import type { Pausable, Proof, Search, SearchContext } from "../method.ts";
import { groupBy } from "../shared/group-by.ts";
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
    const { job } = context;
    const jobs = groupBy(job.parts, (part) => part.material).map((parts): Job => {
      const sheets = job.sheets.filter((sheet) => sheet.material === parts[0].material);
      const pins = job.pins?.filter((pin) => sheets.some(({ id }) => id === pin.sheet));
      return withPins({ ...job, parts, sheets }, pins ?? []);
    });
    if (jobs.length === 1 && jobs[0].sheets.length === job.sheets.length) return yield* search(context);
    yield* new Materials(context, jobs, search).run();
  };
}

class Material {
  readonly incumbent: Incumbent;
  readonly inbox: unknown[] = [];
  readonly job: Job;
  /** Its share of the time is in proportion to this. */
  readonly weight: number;
  secondsUsed = 0;
  secondsAllowed = 0;
  turnStarted = 0;
  isDone = false;

  constructor(job: Job) {
    this.job = job;
    this.incumbent = new Incumbent(job);
    this.weight = Math.sqrt(job.parts.reduce((sum, part) => sum + Math.min(50, part.quantity ?? 50), 1));
  }
}

class Materials {
  private readonly context: SearchContext;
  private readonly materials: readonly Material[];
  private readonly searches: readonly Pausable[];
  private hasNews = false;

  constructor(context: SearchContext, jobs: readonly Job[], search: Search) {
    this.context = context;
    this.materials = jobs.map((job) => new Material(job));
    this.searches = this.materials.map((_, index) => search(this.contextOf(index)));
    const earlier = context.best()?.layouts;
    for (const material of earlier ? this.materials : []) {
      const own = new Set(material.job.sheets.map((sheet) => sheet.id));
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
    const { job, incumbent } = material;
    const tell = (note: Omit<Note, "material">): void => context.share({ material: index, ...note });
    const secondsUsed = (): number => material.secondsUsed + context.budget.secondsUsed - material.turnStarted;
    return {
      ...context,
      job,
      budget: budgetOn(context.budget, secondsUsed, () => material.secondsAllowed),
      best: () => incumbent.best,
      offer: (layouts) => {
        if (!incumbent.considerOffer(layouts)) return;
        this.hasNews = true;
        tell({ layouts });
      },
      prove: (proof) => {
        if (!incumbent.tighten(proof)) return;
        this.hasNews = true;
        tell({ proof });
      },
      isOptimal: () => incumbent.isOptimal,
      share: (note) => tell({ note }),
      received: () => material.inbox.splice(0),
    };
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
    this.context.offer(incumbents.flatMap(({ best }) => best?.layouts ?? []));
    if (incumbents.some(({ proof }) => proof.bound === undefined)) return;
    const sum = (field: keyof Proof): number => incumbents.reduce((total, { proof }) => total + (proof[field] ?? 0), 0);
    this.context.prove({ bound: sum("bound"), leastWaste: sum("leastWaste") });
  }
}
