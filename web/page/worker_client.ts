import type { Reply, Tasks } from "../protocol.ts";
import { byId } from "./dom.ts";

// A blob is the only source of a worker that a page on disk may use.
const code = new Blob([JSON.parse(byId("worker-code").textContent!)], {
  type: "text/javascript",
});
const FAILURE =
  "this page's worker cannot start here. It needs a browser and a host that " +
  "allow workers from blob: addresses; or save the page, and open it from disk";

// The worker answers in the order in which it is asked.
const waiting: ((reply: Reply) => void)[] = [];

/** A refusal comes at once in some browsers, and as an event in others. */
function start(): Worker | undefined {
  try {
    const started = new Worker(URL.createObjectURL(code));
    started.onmessage = ({ data }: MessageEvent<Reply>) =>
      waiting.shift()!(data);
    started.onerror = () => {
      worker = undefined;
      for (const answer of waiting.splice(0)) answer({ problem: FAILURE });
    };
    return started;
  } catch {
    return undefined;
  }
}

let worker = start();

/** Has the worker do a task. Rejects with the library's message. */
export async function ask<Task extends keyof Tasks>(
  task: Task,
  argument: Parameters<Tasks[Task]>[0],
): Promise<ReturnType<Tasks[Task]>> {
  if (!worker) throw new Error(FAILURE);
  worker.postMessage({ task, argument });
  const reply = await new Promise<Reply>((resolve) => waiting.push(resolve));
  if ("problem" in reply) throw new Error(reply.problem);
  return reply.result as ReturnType<Tasks[Task]>;
}
