import { Ajv } from "ajv";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../src/app/examples/examples.ts";
import { jobFromJson, writeJob } from "../../src/formats/job-file.ts";
import { planFromJson } from "../../src/formats/plan-file.ts";
import { fileSchemas, SCHEMA_FOLDER } from "../../tooling/schemas.ts";

const read = (path: string) => JSON.parse(readFileSync(path, "utf8"));
const published = (name: string) => read(`${SCHEMA_FOLDER}/${name}.json`);
const fixture = (name: string) => read(`test/fixtures/v1/${name}.json`);

const validatorOf = (name: string) => new Ajv({ allowUnionTypes: true }).compile(published(name));
const VALIDATORS = { job: validatorOf("job"), plan: validatorOf("plan") };

function errorsIn(schema: string, file: unknown) {
  const validate = VALIDATORS[schema];
  return validate(file) ? [] : validate.errors.map(({ instancePath }) => instancePath);
}

test("the published schemas are those that `npm run schemas` makes from the code", () => {
  expect({ "job.json": published("job"), "plan.json": published("plan") }).toEqual(fileSchemas());
});

test("the files that Sheetwise writes meet them", () => {
  for (const { job } of EXAMPLES) expect(errorsIn("job", JSON.parse(writeJob(job)))).toEqual([]);
  for (const kind of ["job", "plan"]) {
    expect(errorsIn(kind, fixture(kind))).toEqual([]);
    expect(errorsIn(kind, fixture(`every-field-${kind}`))).toEqual([]);
  }
});

test("a wrong file does not", () => {
  const [job, plan] = [fixture("job"), fixture("plan")];
  expect(errorsIn("job", { ...job, goal: "cheap" })).toEqual(["/goal"]);
  expect(errorsIn("job", { ...job, sheets: Array(1001).fill(job.sheets[0]) })).toEqual(["/sheets"]);
  delete plan.layouts[0].root.children[0].direction;
  expect(errorsIn("plan", plan)).toContain("/layouts/0/root/children/0");
});

test("a file may name its schema", () => {
  for (const [kind, open] of Object.entries({ job: jobFromJson, plan: planFromJson })) {
    const named = { $schema: `schemas/${kind}.json`, ...fixture(kind) };
    expect(errorsIn(kind, named)).toEqual([]);
    expect(open(named)).toEqual(open(fixture(kind)));
  }
});
