import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { chromium, type Browser, type LaunchOptions } from "playwright-core";
import { findProgram, isProgram } from "./programs.ts";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];
const APPLICATIONS = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];
const OFFLINE_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

/** The path of a Chromium: CHROMIUM_PATH, one on this machine, or else one that it installs. Throws if all fail. */
export function findChromium(): string {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen) {
    if (isProgram(chosen)) return chosen;
    throw new Error(`CHROMIUM_PATH is "${chosen}", which is not a program`);
  }
  const found = installed() ?? installWithApt() ?? installWithPlaywright();
  if (found) return found;
  throw new Error(
    "No Chromium was found, and none could be installed. Install one (on Debian: sudo apt-get install chromium), " +
      "or set CHROMIUM_PATH to it. `npm run test:unit` needs none.",
  );
}

export function launchChromium(options: LaunchOptions = {}): Promise<Browser> {
  const args = [...OFFLINE_FLAGS, ...(options.args ?? [])];
  return chromium.launch({ ...options, executablePath: findChromium(), args });
}

function installed(): string | undefined {
  return findProgram([...COMMANDS, ...APPLICATIONS, chromium.executablePath()]);
}

function installWithPlaywright(): string | undefined {
  const folder = dirname(createRequire(import.meta.url).resolve("playwright-core/package.json"));
  run([process.execPath, join(folder, "cli.js"), "install", "--no-shell", "chromium"]);
  return installed();
}

/** Only for one who is root already: the tests never ask for more rights than they were given. */
function installWithApt(): string | undefined {
  if (process.getuid?.() !== 0 || !findProgram(["apt-get"])) return undefined;
  run(["apt-get", "update"]);
  run(["apt-get", "install", "-y", "--no-install-recommends", "chromium"]);
  return installed();
}

function run([program, ...args]: readonly string[]): void {
  console.error(`Installing Chromium: ${program} ${args.join(" ")}`);
  spawnSync(program, args, { stdio: ["ignore", 2, 2], env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
}
