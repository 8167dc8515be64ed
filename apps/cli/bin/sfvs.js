#!/usr/bin/env node
// CommonJS, by the manifest beside it: that spares Node the start of its loader of ES modules.
require("../dist/sfvs.cjs");
