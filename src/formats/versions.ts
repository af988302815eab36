import { InputError } from "../core/input-error.ts";
import { msg } from "../core/message.ts";
import { describeValue, fieldError, mismatch } from "./field-errors.ts";
import { isObject, type JsonObject } from "./json.ts";

const NAMES = { job: msg`job`, plan: msg`plan`, bundle: msg`bundle`, backup: msg`backup` };

/** A kind of stored file. To change its shape, add a migration: that raises its version. */
export interface FileFormat {
  /** Its `format` field is "sheetwise-" and this. */
  readonly noun: keyof typeof NAMES;
  /** The first turns version 1 into version 2, and so on. */
  readonly migrations: readonly ((file: JsonObject) => JsonObject)[];
}

export function currentVersion(format: FileFormat): number {
  return format.migrations.length + 1;
}

/** Brings a file to the current version. One that states no version is of the first. */
export function migrated(value: unknown, format: FileFormat): JsonObject {
  const name = NAMES[format.noun];
  if (!isObject(value)) throw new InputError(msg`A ${name} must be a JSON object, not ${describeValue(value)}`);
  if (value.format !== undefined && value.format !== `sheetwise-${format.noun}`) {
    throw new InputError(msg`This is not a Sheetwise ${name}: its format is ${describeValue(value.format)}`);
  }
  const version = value.version ?? 1;
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1) {
    throw fieldError(["version"], mismatch(msg`a whole number from 1`, version));
  }
  if (version > currentVersion(format)) {
    throw new InputError(
      msg`This ${name} is of version ${version}, and this Sheetwise reads up to version ${currentVersion(format)}. Open it in a newer Sheetwise`,
    );
  }
  return format.migrations.slice(version - 1).reduce((file, migrate) => migrate(file), value);
}
