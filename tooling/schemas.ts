import { join } from "node:path";
import { createGenerator, type Definition, type Schema } from "ts-json-schema-generator";
import { LIMITS } from "../src/core/limits.ts";

export const SCHEMA_FOLDER = join(import.meta.dirname, "../public/schemas");

const LONGEST_LISTS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  JobFile: {
    materials: LIMITS.materials,
    sheets: LIMITS.sheetsListed,
    parts: LIMITS.partTypes,
    pins: LIMITS.pinnedSheets,
    grainGroups: LIMITS.grainGroups,
  },
  SheetEntry: { defects: LIMITS.defectsPerSheet },
  PinEntry: { pieces: LIMITS.pinnedPieces },
  GrainGroupEntry: { parts: LIMITS.partsInGroup },
};

/** The JSON Schemas of the job and the plan by file name, made from the library's types and the limits. */
export function fileSchemas(): Record<string, Schema> {
  const generator = createGenerator({
    path: join(import.meta.dirname, "../src/formats/file-types.ts"),
    skipTypeCheck: true,
  });
  function schemaOf(type: string, title: string): Schema {
    const schema = generator.createSchema(type);
    const fieldsOf = (name: string): Record<string, Definition> =>
      ((schema.definitions?.[name] as Definition | undefined)?.properties ?? {}) as Record<string, Definition>;
    // An editor finds the schema by this field.
    fieldsOf(type).$schema = { type: "string" };
    for (const [name, lists] of Object.entries(LONGEST_LISTS)) {
      const fields = fieldsOf(name);
      for (const [field, maxItems] of Object.entries(lists)) if (field in fields) fields[field].maxItems = maxItems;
    }
    return { title, ...schema };
  }
  return { "job.json": schemaOf("JobFile", "Sheetwise job"), "plan.json": schemaOf("PlanFile", "Sheetwise plan") };
}
