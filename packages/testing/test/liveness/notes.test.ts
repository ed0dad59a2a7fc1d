import { expect, test } from "vitest";
import { Notes } from "../../src/liveness/notes.js";

const noteOf = (name, from = 0, to = 5) => ({
  guess: "unanswered",
  subject: () => name,
  waited: 20,
  from,
  to,
});
function notesOn(...names) {
  const notes = new Notes();
  for (const name of names) notes.add(name, noteOf(name));
  return notes;
}

const PARAGRAPH =
  "\n\nThe clock stopped waiting for:\n  - a $& socket, which was silent for 20 ms of real time, so " +
  "the clock went on from 0 to 5 without it. If it is just slow, raise ioTimeout.";

test("a note is added to the message and the stack once, even if it has grown meanwhile", () => {
  const [error, notes] = [new Error("Timed out."), notesOn("a $& socket")];
  notes.addTo(error);
  notes.add("a $& socket", noteOf("a $& socket", 5, 9));
  expect(notes.addTo(error)).toBe(error);
  expect(error.message).toBe(`Timed out.${PARAGRAPH}`);
  expect(error.stack).toContain(`Error: Timed out.${PARAGRAPH}\n`);
  expect(notes.describe()).toContain("from 0 to 9");
});

test("an error with no message keeps its stack, and one with no stack gets none", () => {
  const [bare, stackless] = [new Error(), Object.assign(new Error("a"), { stack: undefined })];
  const { stack } = bare;
  for (const error of [bare, stackless]) notesOn("a $& socket").addTo(error);
  expect([bare.message, bare.stack, stackless.stack]).toEqual([PARAGRAPH, stack, undefined]);
});

test("what is no error is left as it is, and so is any error where there are no notes", () => {
  const notes = notesOn("a socket");
  expect([notes.addTo({ message: "no" }), notes.addTo(null)]).toEqual([{ message: "no" }, null]);
  expect(notesOn().addTo(new Error("no")).message).toBe("no");
});

test("the five notes that were made or lengthened last are kept", () => {
  const listed = notesOn(..."abcdeafg")
    .describe()
    .match(/(?<=- )\w/g);
  expect(listed.join("")).toBe("deafg");
});

test.for([
  ["unfinished", /not finished its answer after 20 ms.* 0 to 5 without it\..*raise ioTimeout\.$/],
  ["endless", /in a loop.* 0 to 5\. If the loop ends by itself, raise stallTimeout\.$/],
  ["postponed", /overdue.*stayed at 0\. If the time.*atRealPace\.$/],
  ["repeated", /kept changing.* 0 to 5 without them\..*atRealPace\.$/],
])("a note of what was %s says what to try, ahead of one of a mere answer", ([guess, words]) => {
  const notes = new Notes();
  notes.add("a", { ...noteOf("a"), guess: "answered" });
  notes.add("b", { ...noteOf("b"), guess });
  expect(notes.describe().split("\n")[1]).toMatch(words);
  expect([notes.has(guess), notes.has("jumped")]).toEqual([true, false]);
});
