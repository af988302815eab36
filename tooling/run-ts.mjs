// Runs a TypeScript file, which Node 20 cannot do itself. Usage: node tooling/run-ts.mjs FILE [ARGUMENTS]
import { join, resolve } from "node:path";
import { createRunnableDevEnvironment, resolveConfig } from "vite";
import "./build-kernels.mjs";

const root = join(import.meta.dirname, "..");
const config = await resolveConfig(
  {
    root,
    configFile: false,
    logLevel: "warn",
    environments: { script: { consumer: "server", dev: { moduleRunnerTransform: true }, resolve: { external: true } } },
  },
  "serve",
);
const environment = createRunnableDevEnvironment("script", config, { runnerOptions: { hmr: false }, hot: false });
await environment.init();

// The script sees the arguments that it would see under plain Node.
process.argv.splice(1, 2, resolve(process.argv[2]));
// The environment stays open, as the script may import more after its top level has run.
await environment.runner.import(process.argv[1]);
