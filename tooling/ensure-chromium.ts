// Runs before the tests, so that a missing Chromium is installed once, or else stops them with the cause.
import { findChromium } from "./chromium.ts";

console.log(`Browser tests use ${findChromium()}`);
