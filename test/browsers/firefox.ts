import { launch } from "puppeteer-core";
import { needed, WINDOW, type Tab } from "./tab.ts";

const PROGRAMS = [
  "firefox",
  "firefox-esr",
  "/Applications/Firefox.app/Contents/MacOS/firefox",
  "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
];

export async function openFirefox(): Promise<Tab> {
  const browser = await launch({
    browser: "firefox",
    executablePath: needed(PROGRAMS, "firefox-esr"),
    defaultViewport: WINDOW,
    // The site is served by number, and Firefox should call no one else.
    extraPrefsFirefox: { "network.dns.disabled": true },
  });
  const page = await browser.newPage();
  return {
    visit: (address) => page.goto(address),
    reload: () => page.reload(),
    evaluate: (expression) => page.evaluate(expression),
    click: (x, y) => page.mouse.click(x, y),
    async pressWithControl(letter) {
      const modifier = process.platform === "darwin" ? "Meta" : "Control";
      await page.keyboard.down(modifier);
      await page.keyboard.press(letter);
      await page.keyboard.up(modifier);
    },
    close: () => browser.close(),
  };
}
