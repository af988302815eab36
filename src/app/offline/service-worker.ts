// Built on its own by tooling/offline-plugin.ts, which fills in SITE. The page's types leave out a service worker's.
declare const SITE: {
  readonly version: string;
  /** Stored on the first visit. */
  readonly files: readonly string[];
  /** Stored when they are first used. */
  readonly largeFiles: readonly string[];
};

interface WorkerEvent {
  readonly request: Request;
  readonly data: unknown;
  readonly waitUntil: (work: Promise<unknown>) => void;
  readonly respondWith: (response: Promise<Response>) => void;
}

declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    readonly claim: () => Promise<void>;
    readonly matchAll: (options: { includeUncontrolled: boolean }) => Promise<readonly { readonly url: string }[]>;
  };
  readonly skipWaiting: () => Promise<void>;
  readonly addEventListener: (type: string, listener: (event: WorkerEvent) => void) => void;
};

const { version, files, largeFiles } = SITE;
const { scope } = self.registration;
/** One host may hold several copies of the site. */
const PREFIX = `sheetwise ${scope} `;
const [OWN, LARGE] = [PREFIX + version, `${PREFIX}large`];

/** An asset's name holds a hash of its content, so any version's copy is right, also for a tab of an older one. */
const isAsset = (file: string): boolean => file.startsWith("assets/");

function stored(file: string): Promise<Response | undefined> {
  return caches.match(scope + file, { ignoreVary: true, ...(!isAsset(file) && { cacheName: OWN }) });
}

/** Some hosts answer for a missing file with the page. */
function isFile(file: string, response: Response): boolean {
  return response.status === 200 && (file.endsWith(".html") || !response.headers.get("Content-Type")?.includes("html"));
}

async function install(): Promise<void> {
  const cache = await caches.open(OWN);
  await Promise.all(
    files.map(async (file) => {
      const known = isAsset(file) ? await stored(file) : undefined;
      const response = known ?? (await fetch(scope + file, { cache: isAsset(file) ? "default" : "no-cache" }));
      if (!isFile(file, response)) throw new Error(`${file} could not be fetched`);
      // A host may redirect index.html, and a page cannot be opened from a redirected response.
      await cache.put(scope + file, new Response(await response.blob(), { headers: response.headers }));
    }),
  );
}

async function answer(file: string, event: WorkerEvent): Promise<Response> {
  const known = await stored(file).catch(() => undefined);
  if (known) return known;
  const response = await fetch(event.request);
  if (largeFiles.includes(file) && isFile(file, response)) {
    const copy = response.clone();
    event.waitUntil(caches.open(LARGE).then((cache) => cache.put(scope + file, copy)));
  }
  return response;
}

/** Drops older versions, once no other tab can be running one. */
async function tidy(): Promise<void> {
  const names = await caches.keys();
  const tabs = (await self.clients.matchAll({ includeUncontrolled: true })).filter(({ url }) => url.startsWith(scope));
  if (tabs.length > 1 || self.registration.installing || self.registration.waiting) return;
  for (const name of names) if (name.startsWith(PREFIX) && name !== OWN && name !== LARGE) await caches.delete(name);
  const large = await caches.open(LARGE);
  for (const { url } of await large.keys()) if (!largeFiles.includes(url.slice(scope.length))) await large.delete(url);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("message", (event) => {
  if (event.data === "take-over") event.waitUntil(self.skipWaiting());
  if (event.data === "tidy") event.waitUntil(tidy());
});
self.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const file = url.slice(scope.length).replace(/[?#].*/, "") || "index.html";
  if (isAsset(file) || files.includes(file)) event.respondWith(answer(file, event));
});

export {};
