import type { Job, Material } from "../core/job.ts";
import { boardOf, boardTitle } from "../core/materials.ts";
import { listed, msg, say, type Message } from "../core/message.ts";

export function listedMaterial({ materials }: Job, name: string): Material | undefined {
  return materials.find((material) => material.name === name);
}

export function hasGrain(job: Job, material: string): boolean {
  return listedMaterial(job, material)?.grain ?? false;
}

/** For a document: empty where the job gives neither a name nor a thickness. */
export function materialText(job: Job, material: string): string {
  return say(boardTitle(boardOf(job, material)));
}

/** Such as "Oak, 18 mm". A name that already gives the thickness, like "Oak 18", stands alone. */
export function materialTitle(job: Job, material: string, unnamed = msg`No material`): Message {
  const board = boardOf(job, material);
  if (material) return boardTitle(board);
  return board.thickness ? listed([unnamed, boardTitle(board)]) : unnamed;
}
