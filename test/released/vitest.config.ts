// Takes the place of the released config, whose aliases lead to the source, and is loaded from there.
import { defineConfig } from "vitest/config";
import { project, projectsOf } from "./test/projects.js";

/** Node loads the build, as it does an installed package. vitest would transform a linked one. */
export const server = { deps: { external: [/\/packages\/\w+\/dist\//] } };

/** This file loads a second copy of the kit, which vitest can do only with modules that it transforms. */
const RELOADING = "packages/testing/test/host/parts/timers.node.test.ts";
const packages = `${import.meta.dirname}/packages`;
const onEsModules = {
  server: { deps: { inline: [/\/packages\/\w+\/dist\/esm\//] } },
  alias: [
    { find: /^@tickwise\/(\w+)$/, replacement: `${packages}/$1/dist/esm/index.js` },
    { find: /^@tickwise\/(\w+)\/([\w/-]+)$/, replacement: `${packages}/$1/dist/esm/$2.js` },
  ],
};

/** These read the packages' files, and import nothing from them. */
const ABOUT_FILES = ["test/api.test.ts", "test/imports.test.ts"];

export default defineConfig({
  test: {
    projects: [
      ...projectsOf({ exclude: [RELOADING, ...ABOUT_FILES], imitating: [] }),
      project("reloading", { include: [RELOADING], ...onEsModules }),
      project("consumer", { include: ["test/consumer/with-vitest.spec.mjs"] }),
      ...["setup", "auto"].map((entry) =>
        project(entry, {
          include: [`test/consumer/${entry}-vitest.spec.mjs`],
          setupFiles: [`@tickwise/testing/${entry}`],
        }),
      ),
    ],
    server,
    maxWorkers: "100%",
    testTimeout: 120_000,
  },
});
