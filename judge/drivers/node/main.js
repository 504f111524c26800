// The part of the child process that is not the learner's. Its argument names its task.
//
// The judge writes these files beside the submission, which it has made count its own steps. The
// bytes on the channel are described in the judge's `wire` module.

"use strict";

const TASKS = {
  strip: () => require("./strip.js").strip(),
  check: () => require("./check.js").check(),
  checkSyntax: () => require("./check.js").checkSyntax(),
  serve: () => require("./worker.js").serve(),
  test: () => require("./test.js").test(),
};

TASKS[/** @type {keyof typeof TASKS} */ (process.argv[2])]();
