#!/usr/bin/env node
// Not built, because the workspace links its commands before anything is.
require("../dist/main.js");
