import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { extname, join } from "node:path";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".mjs": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".ico": "image/x-icon",
  ".woff2": "font/woff2",
  ".woff": "font/woff",
  ".ttf": "font/ttf",
};

/** Serves the files that are in the folder now. A request is looked up among them, and never made into a path. */
export function createSiteServer(folder: string): Server {
  const files = new Map([["/", join(folder, "index.html")], ...listFiles(folder, "/")]);

  async function answer({ method, url = "" }: IncomingMessage, response: ServerResponse): Promise<void> {
    const refuse = (status: number, text: string): void =>
      void response.writeHead(status, { "Content-Type": TYPES[".txt"], Allow: "GET, HEAD" }).end(`${text}\n`);
    if (method !== "GET" && method !== "HEAD") return refuse(405, "Method not allowed");
    const file = files.get(url.replace(/\?.*/, ""));
    const body = file === undefined ? null : await readFile(file).catch(() => null);
    if (file === undefined || body === null) return refuse(404, "Not found");
    response.writeHead(200, {
      "Content-Type": TYPES[extname(file)] ?? "application/octet-stream",
      "Content-Length": body.length,
      // The names of assets hold a hash of their content.
      "Cache-Control": url.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache",
      "X-Content-Type-Options": "nosniff",
    });
    response.end(body);
  }

  return createServer((request, response) => void answer(request, response));
}

function* listFiles(folder: string, address: string): Generator<[address: string, path: string]> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) yield* listFiles(path, `${address}${encodeURI(entry.name)}/`);
    else if (entry.isFile()) yield [address + encodeURI(entry.name), path];
  }
}
