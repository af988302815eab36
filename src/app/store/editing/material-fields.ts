import type { Job } from "../../../core/job.ts";
import { msg } from "../../../core/message.ts";
import { listedMaterial } from "../../../report/materials.ts";
import { draftKey } from "./draft-keys.ts";
import { accept, mapEntry, readLimit, refuse, type Entry } from "./entry.ts";
import { lengthText, type Field } from "./fields.ts";
import { materialNames, plainName, withMaterial, withMaterialRenamed, withNewMaterial } from "./material-edits.ts";

function readName(job: Job, text: string, own: string | null): Entry<string> {
  const taken = materialNames(job).find((name) => name !== own && plainName(name) === plainName(text));
  if (taken === undefined) return accept(text.trim());
  return refuse(taken ? msg`Another material is already named "${taken}"` : msg`Enter a name`);
}

/** The place after the last material starts a new one. */
export function materialNameField(job: Job, index: number): Field {
  const name = materialNames(job).at(index) ?? null;
  return {
    // Keys go by place, since a name is itself being edited.
    key: draftKey("material", index, "name"),
    label: name === null ? msg`Name of the new material` : name ? msg`Name of ${name}` : msg`Name of the material`,
    text: name ?? "",
    read(text) {
      if (name !== null) return mapEntry(readName(job, text, name), (to) => withMaterialRenamed(job, name, to));
      return text.trim() ? mapEntry(readName(job, text, null), (added) => withNewMaterial(job, added)) : accept(job);
    },
  };
}

export function thicknessField(job: Job, index: number): Field {
  const name = materialNames(job)[index];
  const thickness = listedMaterial(job, name)?.thickness ?? null;
  return {
    key: draftKey("material", index, "thickness"),
    label: name ? msg`Thickness of ${name}` : msg`Thickness of the material`,
    ...(thickness === null ? { text: "" } : lengthText(thickness, job.unit)),
    read: (text) => mapEntry(readLimit(text, job.unit), (typed) => withMaterial(job, name, { thickness: typed })),
  };
}
