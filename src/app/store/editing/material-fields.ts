import type { Job } from "../../../core/job.ts";
import type { Length } from "../../../core/length.ts";
import { boardOf, compareBoards, nameAndThickness, nameKey, thicknessText } from "../../../core/materials.ts";
import { english, msg } from "../../../core/message.ts";
import { listedMaterial, materialTitle } from "../../../report/materials.ts";
import { draftKey } from "./draft-keys.ts";
import { accept, mapEntry, readLimit, readOversize, refuse, type Entry } from "./entry.ts";
import { allowanceText, lengthText, type Field } from "./fields.ts";
import {
  materialNames,
  withMaterial,
  withMaterialRenamed,
  withNewMaterial,
  withUsualAllowance,
} from "./material-edits.ts";

/** As an import names each of two materials that differ only in thickness. */
function nameWith(name: string, thickness: Length, { unit }: Job): string {
  return `${name} ${english(thicknessText(thickness, unit))}`.trim();
}

function namesake(job: Job, name: string, own: string | null): string | undefined {
  return materialNames(job).find((other) => other !== own && nameKey(other) === nameKey(name));
}

/** A material is its name and its thickness, so no other may have both. */
function ifDistinct(job: Job, name: string): Entry<Job> {
  const board = boardOf(job, name);
  const twin = materialNames(job).find(
    (other) => other !== name && compareBoards(boardOf(job, other), board) === "same",
  );
  return twin === undefined ? accept(job) : refuse(msg`The job already has ${materialTitle(job, twin)}`);
}

/** Names the material `own`, or a new one. Another of that name makes way, by adding its thickness to its own. */
function withName(before: Job, own: string | null, name: string): Entry<Job> {
  let job = before;
  const other = namesake(job, name, own);
  if (other === "") return refuse(msg`Enter a name`);
  if (other !== undefined) {
    const board = boardOf(job, other);
    const longer = board.thickness && nameAndThickness(board).name === other && nameWith(other, board.thickness, job);
    if (!longer || namesake(job, longer, null) !== undefined) {
      return refuse(msg`Another material is already named "${other}"`);
    }
    job = withMaterialRenamed(job, other, longer);
  }
  job = own === null ? withNewMaterial(job, name) : withMaterialRenamed(job, own, name);
  const { thickness } = nameAndThickness(boardOf(job, name));
  return ifDistinct(thickness === null ? job : withMaterial(job, name, { thickness }), name);
}

/** A name that ends in the thickness follows it. */
function withThickness(job: Job, own: string, thickness: Length | null): Entry<Job> {
  const was = nameAndThickness(boardOf(job, own));
  const changed = withMaterial(job, own, { thickness });
  const follows = thickness !== null && was.thickness !== null && own === nameWith(was.name, was.thickness, job);
  return follows ? withName(changed, own, nameWith(was.name, thickness, job)) : ifDistinct(changed, own);
}

/** The place after the last material starts a new one. */
export function materialNameField(job: Job, index: number): Field {
  const name = materialNames(job).at(index) ?? null;
  return {
    // Keys go by place, since a name is itself being edited.
    key: draftKey("material", index, "name"),
    label: name === null ? msg`Name of the new material` : name ? msg`Name of ${name}` : msg`Name of the material`,
    text: name ?? "",
    read: (text) => (name === null && text.trim() === "" ? accept(job) : withName(job, name, text.trim())),
  };
}

export function allowanceField(job: Job, index: number): Field {
  const name = materialNames(job).at(index);
  return {
    key: draftKey("material", index, "allowance"),
    label: name ? msg`Allowance of ${name}` : msg`Allowance of the material`,
    ...allowanceText(name === undefined ? undefined : listedMaterial(job, name)?.allowance, job.unit),
    read(text) {
      if (name === undefined) return text.trim() === "" ? accept(job) : refuse(msg`Name the material first`);
      return mapEntry(readOversize(text, job.unit), (allowance) => withUsualAllowance(job, name, allowance));
    },
  };
}

/** A new material that starts from its thickness goes by that until it is named. */
export function thicknessField(job: Job, index: number): Field {
  const name = materialNames(job).at(index);
  const thickness = name === undefined ? null : boardOf(job, name).thickness;
  return {
    key: draftKey("material", index, "thickness"),
    label: name ? msg`Thickness of ${name}` : msg`Thickness of the material`,
    ...(thickness === null ? { text: "" } : lengthText(thickness, job.unit)),
    read(text) {
      const entry = readLimit(text, job.unit);
      if (!entry.ok) return entry;
      if (name !== undefined) return withThickness(job, name, entry.value);
      return entry.value === null ? accept(job) : withName(job, null, nameWith("", entry.value, job));
    },
  };
}
