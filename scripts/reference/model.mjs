// Has TypeDoc read the public entries, and answers the questions that the pages ask of its model.
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import {
  Application,
  Converter,
  makeRecursiveVisitor,
  ReflectionKind,
  TSConfigReader,
  UnionType,
} from "typedoc";
import { matchersPage, pages, root } from "./entries.mjs";

/** The types that public declarations mention, but that no entry exports. */
const unexported = new WeakSet();

/** The syntax that each declaration and signature was read from. */
const nodes = new WeakMap();

/** Gives TypeDoc's application and its model, in which each module has the name of its page. */
export async function readModel() {
  const app = await Application.bootstrapWithPlugins(
    {
      entryPoints: pages.map(({ file }) => file),
      tsconfig: join(root, "scripts/reference/tsconfig.json"),
      plugin: ["typedoc-plugin-markdown", "typedoc-plugin-missing-exports"].map((name) =>
        fileURLToPath(import.meta.resolve(name)),
      ),
      placeInternalsInOwningModule: true,
      router: "module",
      theme: "compact",
      readme: "none",
      sort: ["source-order"],
      disableGit: true,
      sourceLinkTemplate: "{path}",
      excludeExternals: true,
      excludeProtected: true,
      // The types are checked by the project's own, newer TypeScript.
      skipErrorChecking: true,
      logLevel: "Warn",
    },
    [new TSConfigReader()],
  );
  // Before the plugin adds the types that are missing.
  const exported = new Set();
  const onResolve = ({ project }) => {
    for (const module of project.children) {
      nameModule(module, project);
      for (const child of module.children ?? []) exported.add(child);
    }
  };
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, onResolve, Infinity);
  app.converter.on(Converter.EVENT_CREATE_SIGNATURE, (_, signature, node) =>
    nodes.set(signature, node),
  );
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, declaration) =>
    nodes.set(declaration, context.getSymbolFromReflection(declaration)?.declarations?.[0]),
  );
  const project = await app.convert();
  if (!project) throw new Error("TypeDoc could not read the source.");
  for (const child of project.children.flatMap((module) => module.children ?? [])) {
    if (!exported.has(child)) unexported.add(child);
    spellOutChoices(child);
  }
  for (const each of Object.values(project.reflections)) {
    each.type?.visit(sortingChoices);
    // TypeDoc prints the type of a callback without the dots.
    if (each.flags.isRest) each.name = `...${each.name}`;
  }
  return { app, project };
}

/** The compiler orders a union's strings by where it first met each, which any edit could change. */
const sortingChoices = makeRecursiveVisitor({
  union({ types }) {
    if (types.every(({ value }) => typeof value === "string"))
      types.sort((a, b) => a.value.localeCompare(b.value, "en"));
  },
});

/** The model has `(typeof LAWS)[number]` as it is written. A reader wants the names. */
function spellOutChoices(alias) {
  const list = alias.type?.objectType?.queryType?.reflection;
  const choices = list?.type.target?.elements;
  if (choices) {
    alias.type = new UnionType([...choices]);
    nodes.delete(alias);
  }
}

function nameModule(module, project) {
  const page = pages.find(({ file }) => join(module.sources[0].fullFileName) === file);
  module.name = page.name;
  if (page !== matchersPage) return;
  const others = module.children.filter(({ name }) => name !== page.declaration);
  for (const child of others) project.removeReflection(child);
}

export const nodeOf = (reflection) => nodes.get(reflection);

export const isExported = (declaration) => !unexported.has(declaration);

/** Whether it is a function, or a constant with the type of one, as in `const f: typeof g`. */
export const isFunction = (declaration) =>
  declaration.kindOf(ReflectionKind.Function) ||
  (declaration.kindOf(ReflectionKind.Variable) &&
    Boolean(declaration.type.queryType?.reflection?.signatures));

/** What a re-export stands for, or else the declaration itself. */
export const targetOf = (declaration) => declaration.tryGetTargetReflectionDeep?.() ?? declaration;

/** The declarations that an entry exports. */
export function exportsOf(project, { name }) {
  return (project.getChildByName([name]).children ?? []).filter(isExported);
}

/** The members of a class or an interface, without those that only the language calls. */
export function membersOf(declaration) {
  return (declaration.children ?? []).filter(({ name }) => !name.startsWith("["));
}

/** All the comments of a declaration: its own, and those of its overloads or accessors. */
export function commentsOf(declaration) {
  const { signatures = [], getSignature, type } = declaration;
  return [declaration, ...signatures, getSignature, ...(type?.declaration?.signatures ?? [])]
    .map((each) => each?.comment)
    .filter((comment) => comment?.summary.length > 0);
}

/** The code of a comment's examples. */
export function examplesOf(comment) {
  return comment
    .getTags("@example")
    .map(({ content }) => content.map(({ text }) => text).join(""))
    .map((text) => text.replace(/^```\w*\n|\n```\s*$/g, ""));
}

/** `file:line` of a declaration, for a complaint about it. */
export function placeOf(declaration) {
  const { fullFileName, line } = declaration.sources[0];
  return `${relative(root, fullFileName)}:${line}`;
}
