import { once } from "node:events";
import { existsSync } from "node:fs";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { badInput, EXIT, numberOption, type Command } from "../command.ts";
import { codeOf } from "../files.ts";
import { writeOutput } from "../output.ts";

const LOOPBACK = "127.0.0.1";
/** A browser keeps saved jobs by address, so the port should be the same every time. */
const USUAL_PORT = 4817;
const PORTS_TO_TRY = 20;
const SITE = join(import.meta.dirname, "../site");

export const serve: Command = {
  name: "serve",
  summary: "Serve the planner on this machine and print its address.",
  operands: [],
  options: {
    port: { value: "N", help: `the port, or 0 for any (default: ${USUAL_PORT}, or the next that is free)` },
    open: { help: "open the planner in the default browser" },
  },
  async run(given) {
    const port = numberOption(given, "port");
    if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port <= 65535)) {
      throw badInput(`--port must be a whole number from 0 to 65535, not ${port}`);
    }
    if (!existsSync(join(SITE, "index.html"))) throw badInput('The planner is not built. Run "npm run build"');
    // Loaded here, as node:http would slow the start of every other command.
    const { createSiteServer } = await import("../site-server.ts");
    const server = createSiteServer(SITE);
    const address = `http://${LOOPBACK}:${await listen(server, port)}/`;
    await writeOutput(`Sheetwise is at ${address}\n`);
    if (process.stderr.isTTY) console.error("Press Ctrl-C to stop.");
    if (given.options.open !== undefined) await openBrowser(address);
    await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
    server.close();
    server.closeAllConnections();
    return EXIT.done;
  },
};

async function listen(server: Server, chosen: number | undefined): Promise<number> {
  const ports = chosen === undefined ? Array.from({ length: PORTS_TO_TRY }, (_, step) => USUAL_PORT + step) : [chosen];
  for (const port of ports) {
    try {
      await once(server.listen(port, LOOPBACK), "listening");
    } catch (error) {
      if (codeOf(error) === "EADDRINUSE") continue;
      throw badInput(`Port ${port} cannot be used (${codeOf(error)}). Choose another with --port`);
    }
    if (port !== ports[0])
      console.error(`Port ${ports[0]} is in use. Jobs saved at that address do not show at this one.`);
    return (server.address() as AddressInfo).port;
  }
  throw badInput(`Port ${ports[0]} is in use. Choose another with --port`);
}

async function openBrowser(address: string): Promise<void> {
  const { spawn } = await import("node:child_process");
  const opener = process.platform === "darwin" ? "open" : process.platform === "win32" ? "explorer" : "xdg-open";
  spawn(opener, [address], { stdio: "ignore", detached: true })
    .on("error", () => console.error("No browser could be started. Open the address yourself."))
    .unref();
}
