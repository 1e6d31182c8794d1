import { chromium } from "playwright-core";
import { PARTS } from "./parts.ts";

const OFFLINE = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
];

/** Headless Chromium that reaches only loopback. With a `clock`, pages start at its time. */
export async function startBrowser({ clock } = {}) {
  const browser = await chromium.launch({ executablePath: PARTS.chromium.path, args: ["--disable-gpu", ...OFFLINE] });

  /** An empty Playwright page, with its uncaught errors in `page.errors`. Takes Playwright's context options. */
  async function newPage(options = {}) {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 800 },
      locale: "en-GB",
      timezoneId: "Europe/Berlin",
      serviceWorkers: "block",
      ...options,
    });
    page.setDefaultTimeout(60_000);
    page.errors = [];
    page.on("pageerror", (error) => page.errors.push(error));
    if (clock) await page.clock.install({ time: clock.now() });
    return page;
  }

  return {
    newPage,

    /** Opens a path of Home Assistant, logged in. `user` is the result of `startHomeAssistant`, or its `resident`. */
    async openHomeAssistant({ url, token }, path = "/", options = {}) {
      const page = await newPage(options);
      const tokens = { hassUrl: url, clientId: `${url}/`, access_token: token, expires: Date.UTC(2100, 0) };
      await page.addInitScript((json) => localStorage.setItem("hassTokens", json), JSON.stringify(tokens));
      await page.goto(url + path);
      await page.locator("home-assistant-main").waitFor({ state: "attached" });
      return page;
    },

    close: () => browser.close(),
  };
}
