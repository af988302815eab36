import type { Layout } from "../../../core/plan.ts";
import type { Pausable, SearchContext } from "../../method.ts";
import { layoutOf } from "../../model/pieces.ts";
import { Random } from "../../shared/random.ts";
import { roughLog } from "../../shared/rough-math.ts";
import { fills, pieceOfBlock, turned, type Block } from "./block.ts";
import { Joiner } from "./joiner.ts";
import { targetOf, type Target } from "./target.ts";
import * as tuning from "./tuning.ts";

/** Looks for a plan without waste. It ends once there is none to be had that costs less than the best plan. */
export function* searchByTiling(context: SearchContext): Pausable {
  const { budget } = context;
  const target = targetOf(context.job);
  const random = new Random(context.seed, context.lane);
  const parts = target.problem.parts.reduce((sum, { copies }) => sum + copies, 0);
  const isWorthTrying = (): boolean => {
    const best = context.best()?.measures;
    return target.cost < (best?.parts === parts ? best.cost * (1 - 1e-9) : Infinity);
  };
  while (isWorthTrying()) {
    const joiner = new Joiner(target, random);
    const temperature = tuning.COLDEST + random.fraction() * (tuning.HOTTEST - tuning.COLDEST);
    for (let moves = tuning.movesInRun(parts, random.fraction()); moves > 0; moves--) {
      const isKept = joiner.move(-temperature * roughLog(1 - random.fraction()));
      const layouts = isKept && layoutsOf(target, joiner.blocks);
      if (layouts) {
        context.offer(layouts);
        moves = 0;
      }
      if (!budget.spend(joiner.takeSteps())) continue;
      yield;
      if (!isWorthTrying()) return;
    }
  }
}

/** Null unless each block fills a sheet that is in stock. */
function layoutsOf({ problem, stock }: Target, blocks: readonly Block[]): Layout[] | null {
  if (!blocks.every((block) => stock.some(({ size }) => fills(block, size)))) return null;
  const left = stock.map(({ copies }) => copies);
  const places = blocks.map((block) => {
    const at = stock.findIndex(({ size }, index) => left[index] > 0 && fills(block, size));
    if (at >= 0) left[at]--;
    return at;
  });
  if (places.includes(-1)) return null;
  return blocks.map((block, index) => {
    const { sheet, size, axes } = stock[places[index]];
    const lying = block.width === size[0] ? block : turned(block);
    return layoutOf(problem, sheet, pieceOfBlock(lying, axes.includes(lying.axis) ? lying.axis : axes[0]));
  });
}
