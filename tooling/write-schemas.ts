import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileSchemas, SCHEMA_FOLDER } from "./schemas.ts";

for (const [name, schema] of Object.entries(fileSchemas())) {
  writeFileSync(join(SCHEMA_FOLDER, name), `${JSON.stringify(schema, null, 2)}\n`);
}
