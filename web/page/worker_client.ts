import type { Reply, Tasks } from "../protocol.ts";
import { byId } from "./dom.ts";

// A blob is the only source of a worker that a page on disk may use.
const code = new Blob([JSON.parse(byId("worker-code").textContent!)], {
  type: "text/javascript",
});
const worker = new Worker(URL.createObjectURL(code));

// The worker answers in the order in which it is asked.
const waiting: ((reply: Reply) => void)[] = [];
worker.onmessage = ({ data }: MessageEvent<Reply>) => waiting.shift()!(data);

/** Has the worker do a task. Rejects with the library's message. */
export async function ask<Task extends keyof Tasks>(
  task: Task,
  argument: Parameters<Tasks[Task]>[0],
): Promise<ReturnType<Tasks[Task]>> {
  worker.postMessage({ task, argument });
  const reply = await new Promise<Reply>((resolve) => waiting.push(resolve));
  if ("problem" in reply) throw new Error(reply.problem);
  return reply.result as ReturnType<Tasks[Task]>;
}
