// Not translated: it shows nothing.
// Built on its own by vite-plugin-pwa, which fills in the manifest. The page's types leave out a service worker's.
import { ExpirationPlugin } from "workbox-expiration";
import { PrecacheController, PrecacheRoute, type PrecacheEntry } from "workbox-precaching";
import { registerRoute } from "workbox-routing";
import { CacheFirst } from "workbox-strategies";

interface WorkerEvent {
  readonly data: unknown;
  readonly waitUntil: (work: Promise<unknown>) => void;
}

declare const self: {
  readonly __WB_MANIFEST: PrecacheEntry[];
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    readonly claim: () => Promise<void>;
    readonly matchAll: (options: { includeUncontrolled: boolean }) => Promise<readonly { readonly url: string }[]>;
  };
  readonly skipWaiting: () => Promise<void>;
  readonly addEventListener: (type: string, listener: (event: WorkerEvent) => void) => void;
};

const { scope } = self.registration;
/** One host may hold several copies of the site. */
const PREFIX = `sheetwise ${scope} `;
const [SITE, LARGE] = [`${PREFIX}site`, `${PREFIX}large`];

/** Some hosts answer for a missing file with the page. */
const onlyRealFiles = {
  cacheWillUpdate: async ({ request, response }: { request: Request; response: Response }) =>
    response.status === 200 &&
    (request.url.includes(".html") || !response.headers.get("Content-Type")?.includes("html"))
      ? response
      : null,
};

const site = new PrecacheController({ cacheName: SITE, plugins: [onlyRealFiles] });
site.addToCacheList(self.__WB_MANIFEST);
registerRoute(new PrecacheRoute(site, { ignoreURLParametersMatching: [/./] }));

// Any other asset is an older version's, for a tab that is still open, or too large to fetch before it is needed.
const large = new CacheFirst({ cacheName: LARGE, plugins: [onlyRealFiles, new ExpirationPlugin({ maxEntries: 2 })] });
registerRoute(
  ({ url }) => url.href.startsWith(`${scope}assets/`),
  async (options) => (await caches.match(options.url, { ignoreVary: true })) ?? large.handle(options),
);

/** Drops older versions' files. Workbox would do so on activating, while other tabs may still need them. */
async function tidy(event: WorkerEvent): Promise<void> {
  const tabs = (await self.clients.matchAll({ includeUncontrolled: true })).filter(({ url }) => url.startsWith(scope));
  if (tabs.length > 1 || self.registration.installing || self.registration.waiting) return;
  await site.activate(event);
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== SITE && name !== LARGE);
  await Promise.all(others.map((name) => caches.delete(name)));
}

self.addEventListener("install", site.install);
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
// The page that sends these may be of an earlier release, so their names stay.
self.addEventListener("message", (event) => {
  if (event.data === "take-over") event.waitUntil(self.skipWaiting());
  if (event.data === "tidy") event.waitUntil(tidy(event));
});
