import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";
import { needed, WINDOW, type Tab } from "./tab.ts";

/** WebDriver's code for the key. */
const CONTROL = "\uE009";
const PATIENCE_MS = 30_000;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** WebKitGTK's own small browser, on a screen of its own, by plain WebDriver. */
export async function openWebKit(): Promise<Tab> {
  const [webDriver, xvfb] = ["WebKitWebDriver", "Xvfb"].map((program) => needed([program], "webkit2gtk-driver xvfb"));
  const port = await freePort();
  const home = mkdtempSync(join(tmpdir(), "sheetwise-webkit-"));
  const size = `${WINDOW.width}x${WINDOW.height}x24`;
  const screen = spawn(xvfb, ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", size], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  let driver: ChildProcess | undefined;
  /** The browser ends with its screen, even if it hangs. */
  async function close(): Promise<void> {
    await Promise.all([driver, screen].map((program) => program?.kill() && once(program, "exit")));
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  async function send(path: string, body?: object) {
    const request = body && { method: "POST", body: JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      ...request,
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, at ${path}: ${value.error}: ${value.message}`);
    return value;
  }

  try {
    const [display] = await once(screen.stdout, "data", { signal: AbortSignal.timeout(PATIENCE_MS) });
    // With no graphics card, compositing only costs time.
    const env = {
      HOME: home,
      DISPLAY: `:${String(display).trim()}`,
      GDK_BACKEND: "x11",
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    };
    driver = spawn(webDriver, [`--port=${port}`], { stdio: "ignore", env: { ...process.env, ...env } });
    await vi.waitFor(() => send("status"), { timeout: PATIENCE_MS });
    const { sessionId } = await send("session", { capabilities: {} });
    const command = (name: string, body?: object) => send(`session/${sessionId}/${name}`, body);
    const act = (type: string, actions: object[]) => command("actions", { actions: [{ type, id: type, actions }] });
    await command("window/rect", WINDOW);
    return {
      visit: (url) => command("url", { url }),
      reload: () => command("refresh", {}),
      evaluate: (expression) => command("execute/sync", { script: `return ${expression}`, args: [] }),
      click: (x, y) =>
        act("pointer", [
          { type: "pointerMove", x, y },
          { type: "pointerDown", button: 0 },
          { type: "pointerUp", button: 0 },
        ]),
      pressWithControl: (letter) =>
        act("key", [
          ...[CONTROL, letter].map((value) => ({ type: "keyDown", value })),
          ...[letter, CONTROL].map((value) => ({ type: "keyUp", value })),
        ]),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
