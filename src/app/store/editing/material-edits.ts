import { areaOf, type Size } from "../../../core/geometry.ts";
import { withGroupsKept } from "../../../core/grain.ts";
import { withoutUnset, type Job, type Material, type Part, type Sheet } from "../../../core/job.ts";
import { msg, verbatim, type Message } from "../../../core/message.ts";
import { onceFor } from "../../../core/once-for.ts";
import { listedMaterial, materialTitle } from "../../../report/materials.ts";
import { isBought, pricedLike, standardSheetSize, withNewSheet, withPart, withSheet } from "./job-edits.ts";

/** Those listed, then those that a sheet or a part names. A job always has one, if only without a name. */
export const materialNames = onceFor((job: Job): readonly string[] => {
  const named = [...job.sheets, ...job.parts].map(({ material }) => material);
  const all = new Set([...job.materials.map(({ name }) => name), ...named]);
  return all.size > 0 ? [...all] : [""];
});

export function materialLabel(name: string): Message {
  return name ? verbatim(name) : msg`Unnamed`;
}

/** With its thickness, for wherever one is chosen among others. */
export function materialChoice(job: Job, name: string): Message {
  return materialTitle(job, name, materialLabel(name));
}

export function withMaterial(job: Job, name: string, changes: Partial<Omit<Material, "name">>): Job {
  return {
    ...job,
    // Those before it are listed too, or it would jump ahead of them.
    materials: materialNames(job)
      .slice(0, Math.max(job.materials.length, materialNames(job).indexOf(name) + 1))
      .map((each) => withoutUnset({ ...describe(job, each), ...(each === name && changes) })),
  };
}

/** Of one that is not listed, only its parts tell: it has a grain if some of them must not turn. */
function describe(job: Job, name: string): Material {
  const hasFixedPart = (): boolean => job.parts.some(({ material, rotate }) => material === name && !rotate);
  return listedMaterial(job, name) ?? { name, thickness: null, grain: hasFixedPart() };
}

/** It comes with a sheet of the job's usual size, so that its parts have somewhere to go. */
export function withNewMaterial(job: Job, name: string): Job {
  const materials = [...job.materials, { name, thickness: null, grain: false }];
  const unlisted = materialNames(job).slice(job.materials.length);
  const inUse = unlisted.filter((each) => [...job.sheets, ...job.parts].some(({ material }) => material === each));
  const listed = materials.toSpliced(-1, 0, ...inUse.map((each) => describe(job, each)));
  const size = largest(job.sheets.filter(isBought)) ?? standardSheetSize(job.unit);
  const added = withNewSheet({ ...job, materials: listed }, size);
  const quantity = job.goal === "least-stock" ? null : 1;
  return withSheet(added, job.sheets.length, { material: name, quantity });
}

export function withMaterialRenamed(job: Job, from: string, to: string): Job {
  const follow = <T extends { readonly material: string }>(each: T): T =>
    each.material === from ? { ...each, material: to } : each;
  const isEmpty = job.materials.length + job.sheets.length + job.parts.length === 0;
  const materials = (isEmpty ? [describe(job, from)] : job.materials).map((each) =>
    each.name === from ? { ...each, name: to } : each,
  );
  return { ...job, materials, sheets: job.sheets.map(follow), parts: job.parts.map(follow) };
}

/** Its sheets go with it. Its parts go to `heir`, or with it where that is null. */
export function withoutMaterial(job: Job, name: string, heir: string | null): Job {
  return withGroupsKept(job, {
    ...job,
    materials: job.materials.filter((material) => material.name !== name),
    sheets: job.sheets.filter(({ material }) => material !== name),
    parts: job.parts.flatMap((part) => {
      if (part.material !== name) return [part];
      return heir === null ? [] : [withoutUnset(movedTo(job, part, heir))];
    }),
  });
}

function hasUsualAllowance(job: Job, { material, allowance }: Part): boolean {
  const usual = listedMaterial(job, material)?.allowance;
  return allowance?.width === usual?.width && allowance?.height === usual?.height;
}

/** The material's parts follow, but for those with an allowance of their own. */
export function withUsualAllowance(job: Job, name: string, allowance: Size): Job {
  const follows = (part: Part): boolean => part.material === name && hasUsualAllowance(job, part);
  const parts = job.parts.map((part) => (follows(part) ? withoutUnset({ ...part, allowance }) : part));
  return { ...withMaterial(job, name, { allowance }), parts };
}

/** A part takes the defaults of its new material, unless both are alike in grain, or its allowance is its own. */
export function movedTo(job: Job, part: Part, material: string): Part {
  const grain = listedMaterial(job, material)?.grain;
  const isAlike = grain === undefined || grain === listedMaterial(job, part.material)?.grain;
  const allowance = (hasUsualAllowance(job, part) ? listedMaterial(job, material) : part)?.allowance;
  return { ...part, material, rotate: isAlike ? part.rotate : !grain, allowance };
}

export function withPartIn(job: Job, index: number, material: string): Job {
  return withPart(job, index, movedTo(job, job.parts[index], material));
}

/** The sheet is priced as the others of its new material are, or not at all if they are not. */
export function withSheetIn(job: Job, index: number, material: string): Job {
  const sheet = job.sheets[index];
  const model = largest(job.sheets.filter((each) => each.material === material && isBought(each)));
  const cost = !model || !isBought(sheet) ? sheet.cost : pricedLike(model, sheet);
  return withSheet(job, index, { material, cost });
}

export function withTurning(job: Job, material: string, rotate: boolean): Job {
  return { ...job, parts: job.parts.map((part) => (part.material === material ? { ...part, rotate } : part)) };
}

function largest(sheets: readonly Sheet[]): Sheet | undefined {
  return sheets.toSorted((a, b) => areaOf(b) - areaOf(a)).at(0);
}
