/// <reference lib="dom" />

import type { Reply, Request, Tasks } from "../protocol.ts";
import { explain } from "./explain.ts";
import { open } from "./open.ts";
import { type Run, runJob } from "./run.ts";
import { summarize } from "./summarize.ts";

let last: Run | undefined;

const TASKS: Tasks = {
  open,
  convert: (job) => summarize(last = runJob(job)),
  explain: (entry) => explain(last!, entry),
};

function reply({ task, argument }: Request): Reply {
  try {
    return { result: TASKS[task](argument as never) };
  } catch (cause) {
    return { problem: cause instanceof Error ? cause.message : String(cause) };
  }
}

addEventListener(
  "message",
  ({ data }: MessageEvent<Request>) => postMessage(reply(data)),
);
