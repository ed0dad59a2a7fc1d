import * as fc from "fast-check";
import { expect, test } from "vitest";
import { NOT_QUEUED, Queue } from "../../src/engine/queue.js";

function drain(queue) {
  const out = [];
  while (queue.size > 0) {
    out.push([queue.firstDue, queue.firstRank, queue.first.id]);
    queue.remove(queue.first);
  }
  return out;
}

function sorted(model) {
  return model.map(({ due, id }) => [due, id, id]).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

test("any mix of adds and removals leaves the order of a sorted list", () => {
  const step = fc.oneof(
    { weight: 3, arbitrary: fc.record({ due: fc.nat(12) }) },
    fc.record({ remove: fc.nat() }),
    fc.record({ pop: fc.constant(true) }),
  );
  const property = fc.property(fc.array(step, { maxLength: 300, size: "max" }), (steps) => {
    const queue = new Queue();
    let model = [];
    steps.forEach(({ due, remove, pop }, id) => {
      if (due !== undefined) {
        model.push({ id, due, slot: NOT_QUEUED });
        queue.add(model.at(-1), due, id);
      } else if (model.length > 0) {
        if (pop) expect(queue.first.id).toBe(sorted(model)[0][2]);
        const gone = pop ? queue.first : model[remove % model.length];
        queue.remove(gone);
        model = model.filter((item) => item !== gone);
      }
    });
    expect(drain(queue)).toEqual(sorted(model));
  });
  fc.assert(property, { seed: 1 });
});

test("an empty queue is never due, and removing an item twice does nothing", () => {
  const queue = new Queue();
  const [a, b] = [{ slot: NOT_QUEUED }, { slot: NOT_QUEUED }];
  expect(queue.firstDue).toBe(Infinity);
  queue.add(a, 5, 0);
  queue.add(b, 6, 1);
  queue.remove(a);
  queue.remove(a);
  expect([queue.size, queue.firstDue, a.slot]).toEqual([1, 6, NOT_QUEUED]);
});

test("a queue that empties gives its memory back, and keeps its order while it does", () => {
  const queue = new Queue();
  const items = Array.from({ length: 20_000 }, (_, id) => ({
    id,
    due: (id * 7919) % 1000,
    slot: NOT_QUEUED,
  }));
  for (const item of items) queue.add(item, item.due, item.id);
  for (const item of items) if (item.id % 401 !== 0) queue.remove(item);
  const kept = items.filter(({ id }) => id % 401 === 0);

  const arrays = Object.values(queue).filter((field) => typeof field === "object");
  expect(Math.max(...arrays.map(({ length }) => length))).toBeLessThanOrEqual(2048);
  expect(arrays.find(Array.isArray).filter(Boolean)).toHaveLength(kept.length);
  queue.remove(kept.pop());
  expect(drain(queue)).toEqual(sorted(kept));
});
