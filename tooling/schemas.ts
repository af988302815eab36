import { join } from "node:path";
import { createFormatter, createParser, createProgram, DEFAULT_CONFIG } from "ts-json-schema-generator";
import { ObjectType, SchemaGenerator, ts, type Definition, type Schema } from "ts-json-schema-generator";
import { LISTS } from "../src/core/limits.ts";
import type { KindName } from "../src/core/rules/kinds.ts";
import { RULE_LIST } from "../src/core/rules/table.ts";

export const SCHEMA_FOLDER = join(import.meta.dirname, "../public/schemas");

const LONGEST_LISTS: Readonly<Record<string, Readonly<Record<string, { limit: number }>>>> = {
  JobFile: LISTS,
  SheetEntry: { defects: LISTS.defects },
  PinEntry: { pieces: LISTS.pieces },
  GrainGroupEntry: { parts: LISTS.fronts },
};

const NUMBER: Definition = { type: "number" };
const KINDS: Readonly<Record<KindName, Definition>> = {
  length: NUMBER,
  least: NUMBER,
  most: NUMBER,
  count: { type: ["number", "null"] },
  choice: { type: "string" },
  flag: { type: "boolean" },
  sides: { $ref: "#/definitions/BySide%3Cnumber%3E" },
  offcuts: { anyOf: [{ $ref: "#/definitions/SizeEntry" }, { type: "string", const: "last-strip" }] },
};

const RULE_FIELDS = Object.fromEntries(
  RULE_LIST.map(({ field, kind: { name, options } }) => [
    field,
    { ...KINDS[name], ...(options && { enum: Object.keys(options) }) },
  ]),
);

/** It cannot follow the inferred types of the rules, so it leaves their fields to `RULE_FIELDS`. */
function typeReader(): SchemaGenerator {
  const path = join(import.meta.dirname, "../src/formats/file-types.ts");
  const config = { ...DEFAULT_CONFIG, path, skipTypeCheck: true };
  const program = createProgram(config);
  const parser = createParser(program, config, (parsers) =>
    parsers.addNodeParser({
      supportsNode: (node) => ts.isTypeAliasDeclaration(node) && node.name.text === "RuleEntries",
      createType: () => new ObjectType("RuleEntries", [], [], false),
    }),
  );
  return new SchemaGenerator(program, parser, createFormatter(config), config);
}

/** The JSON Schemas of the job and the plan by file name, made from the library's types, the rules and the limits. */
export function fileSchemas(): Record<string, Schema> {
  const generator = typeReader();
  function schemaOf(type: string, title: string): Schema {
    const schema = generator.createSchema(type);
    const fieldsOf = (name: string): Record<string, Definition> =>
      ((schema.definitions?.[name] as Definition | undefined)?.properties ?? {}) as Record<string, Definition>;
    // An editor finds the schema by this field.
    fieldsOf(type).$schema = { type: "string" };
    for (const [name, lists] of Object.entries(LONGEST_LISTS)) {
      const fields = fieldsOf(name);
      for (const [field, { limit }] of Object.entries(lists)) if (field in fields) fields[field].maxItems = limit;
    }
    const definitions = schema.definitions as Record<string, Definition>;
    if (definitions.RulesEntry) {
      definitions.RulesEntry.properties = { ...RULE_FIELDS, ...fieldsOf("RulesEntry") };
      definitions.SizeEntry = generator.createSchema("SizeEntry").definitions!.SizeEntry as Definition;
    }
    return { title, ...schema };
  }
  return { "job.json": schemaOf("JobFile", "Sheetwise job"), "plan.json": schemaOf("PlanFile", "Sheetwise plan") };
}
