// Chooses the tests that a mutant must pass, since all that reach it could take minutes.
import { basename, dirname } from "node:path";

/** A mutant survives once it has passed tests that take so many milliseconds without it. */
const BUDGET = 2500;
/** About the milliseconds that a test file takes to load, with a fresh copy of the kit. */
const LOADING = 25;
/** Mutants are numbered in the order of the source. Those within so many of one are near it. */
const NEAR = 60;

export class TestChoice {
  #notes;
  #processTests;
  /** The tests that reach each mutant. */
  #reaching = [];
  /** The place of each mutant that was killed, and by which test. */
  #kills = [];

  constructor(notes, processTests) {
    this.#notes = notes;
    this.#processTests = processTests;
    for (const test of notes.tests)
      for (const id of test.reach) (this.#reaching[id] ??= []).push(test);
  }

  noteKill(mutant, test) {
    this.#kills.push({ id: Number(mutant.id), test });
  }

  /** First come those that killed its neighbours, are named after its file or folder, are quick, or are about the code near it. */
  likeliestKillers(mutant) {
    const id = Number(mutant.id);
    const isNamesake = ({ file }) => file.includes(`/${basename(mutant.fileName, ".ts")}.`);
    const room = `/${basename(dirname(mutant.fileName))}/`;
    const company = this.#companyNear(id);
    // Code that runs on load is reached by every test. It matters to those that are about the code near it.
    const tests = this.#notes.onLoad[id]
      ? this.#notes.tests.filter((test) => isNamesake(test) || company.has(test))
      : (this.#reaching[id] ?? []);
    const nearest = new Map();
    for (const { id: other, test } of this.#kills.slice(-200)) {
      nearest.set(test, Math.min(nearest.get(test) ?? 100, Math.abs(other - id)));
    }
    const cost = (test) =>
      (test.ms + 20) *
      (nearest.get(test) ?? 100) *
      (isNamesake(test) ? 1 : test.file.includes(room) ? 10 : 100) *
      (company.get(test) ?? tests.length);
    const sorted = tests.toSorted((a, b) => cost(a) - cost(b));
    // Only a real runner shows that a test fails, so the quick tests must not use up the budget of those.
    const isQuick = ({ file }) => !this.#processTests.includes(file);
    const [quick, slow] = [sorted.filter(isQuick), sorted.filter((test) => !isQuick(test))];
    const chosen = [...withinBudget(quick, 2), ...withinBudget(slow, quick.length > 0 ? 1 : 2)];
    return sorted.filter((test) => chosen.includes(test));
  }

  /** For each test that comes near: how few tests share the rarest place that it reaches there. */
  #companyNear(id) {
    const company = new Map();
    for (const tests of this.#reaching.slice(Math.max(0, id - NEAR), id + NEAR + 1)) {
      for (const test of tests ?? [])
        company.set(test, Math.min(company.get(test) ?? Infinity, tests.length));
    }
    return company;
  }
}

/** One slow test does not keep the quick ones after it out. */
function withinBudget(tests, fewest) {
  let spent = 0;
  const loaded = new Set();
  return tests.filter(({ file, ms }, place) => {
    const cost = ms + (loaded.has(file) ? 0 : LOADING);
    if (spent + cost >= BUDGET && place >= fewest) return false;
    spent += cost;
    loaded.add(file);
    return true;
  });
}
