// Installs the packages unless each is already there at its locked version, so that a fresh clone needs one command.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");
const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), "utf8"));

function isInstalled([folder, { version, optional }]) {
  // Optional packages are binaries for other platforms, among others.
  if (folder === "" || optional) return true;
  return existsSync(join(root, folder, "package.json")) && readJson(folder, "package.json").version === version;
}

if (!Object.entries(readJson("package-lock.json").packages).every(isInstalled)) {
  // No package needs a script, and our own `prepare` would build what the caller is about to build.
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", {
    cwd: root,
    stdio: "inherit",
    shell: true,
  });
  process.exitCode = status ?? 1;
}
