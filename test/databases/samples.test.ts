// Runs the samples in the docs that need a server. `test/docs.test.ts` has the others.
import { blocks, emptyFolder, testSample } from "../samples.js";

const save = emptyFolder("test/databases/.samples");

blocks.forEach((block, index) => {
  if (block.kind === "ts server") testSample(block, blocks[index + 1], save);
});
