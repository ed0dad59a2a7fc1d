// Looks at a whole queue of tasks. These are slow, and off the path that every task takes.
import type { Queue } from "./queue.js";
import type { QueuedTask, Task } from "./task.js";

/** The tasks in the order in which they will run. A group is listed as its members, or else left out. */
export function listTasks(queue: Queue<Task>, withGroups: boolean): QueuedTask[] {
  const tasks: QueuedTask[] = [];
  queue.forEach((task, due, rank) => {
    if (!task.members) tasks.push({ task, due, rank });
    else if (withGroups) for (const member of task.members()) tasks.push(member);
  });
  return tasks.sort((a, b) => a.due - b.due || a.rank - b.rank);
}

/** The task that has been queued for the longest. */
export function oldestTask(queue: Queue<Task>): QueuedTask | undefined {
  let oldest: QueuedTask | undefined;
  queue.forEach((task, due, rank) => {
    if (!oldest || rank < oldest.rank) oldest = { task, due, rank };
  });
  return oldest;
}
