// Plot draws into a DOM, which Node lacks. The package's `imports` field picks this file or browser.ts.
import { parseHTML } from "linkedom";

export const { document } = parseHTML("<!doctype html><html></html>");
