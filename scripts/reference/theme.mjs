// A theme for typedoc-plugin-markdown. Its own gives each parameter, result and overload a heading,
// which makes the main page thousands of lines long.
import { ReflectionKind } from "typedoc";
import { MarkdownTheme, MarkdownThemeContext } from "typedoc-plugin-markdown";
import { entries, matchersPage, pages } from "./entries.mjs";
import { anchorOf, code, codeBlock, GENERATED, paragraphs, table } from "./markdown.mjs";
import { commentsOf, examplesOf, isExported, isFunction, membersOf, targetOf } from "./model.mjs";
import { declarationText, signaturesText, typeText } from "./signatures.mjs";

const GROUPS = {
  Classes: (each) => each.kindOf(ReflectionKind.Class),
  Functions: isFunction,
  Constants: (each) => each.kindOf(ReflectionKind.Variable) && !isFunction(each),
  Types: (each) => each.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias),
};

/** `TestScheduler` is what most readers come for. */
const sortKey = ({ name }) => (name === "TestScheduler" ? "" : name);
const byName = (a, b) => sortKey(a).localeCompare(sortKey(b), "en");
const isTopLevel = ({ parent }) => parent.kindOf(ReflectionKind.Module);
const isMethod = (member) => member.kindOf(ReflectionKind.Method);

/** The page and anchor of a declaration. A member with no heading of its own has its owner's. */
export function addressOf(declaration) {
  if (!isTopLevel(declaration) && !isMethod(declaration)) return addressOf(declaration.parent);
  const owner = isMethod(declaration) ? declaration.parent : declaration;
  const heading = owner === declaration ? owner.name : `${owner.name}.${declaration.name}`;
  return { page: `${owner.parent.name}.md`, anchor: `#${anchorOf(heading)}` };
}

export class CompactTheme extends MarkdownTheme {
  getRenderContext(page) {
    return new Context(this, page, this.application.options);
  }
}

class Context extends MarkdownThemeContext {
  templates = {
    ...this.templates,
    index: indexPage,
    reflection: ({ model }) => (model.isProject() ? indexPage() : this.#entryPage()),
  };

  /** The types that this page mentions, and that no entry exports. */
  #unexported = new Set();

  urlTo(declaration) {
    const { page, anchor } = addressOf(declaration);
    return page === `${this.page.model.name}.md` ? anchor : page + anchor;
  }

  #entryPage() {
    const module = this.page.model;
    const page = pages.find(({ name }) => name === module.name);
    const head = [GENERATED, `# ${page.title}`, page.purpose];
    const foot = "[All entries](README.md) · [All options](../options.md)";
    if (page === matchersPage) {
      const methods = membersOf(module.getChildByName([page.declaration]));
      return paragraphs(
        head,
        foot,
        methods.map((each) => this.#method(each, `## ${each.name}`)),
      );
    }
    const exported = (module.children ?? []).filter(isExported).sort(byName);
    const groups = Object.entries(GROUPS)
      .map(([title, belongs]) => [title, exported.filter((each) => belongs(targetOf(each)))])
      .filter(([, members]) => members.length > 0);
    const contents = groups.map(([title, members]) => `- **${title}:** ${this.#links(members)}`);
    return paragraphs(
      head,
      foot,
      exported.length > 4 && contents.join("\n"),
      groups.map(([title, members]) => [`## ${title}`, members.map((each) => this.#section(each))]),
      this.#unexportedTypes(),
    );
  }

  #unexportedTypes() {
    const sections = new Map();
    // A section may add further types to the set, and the loop then reaches those too.
    for (const type of this.#unexported) sections.set(type, this.#section(type));
    if (sections.size === 0) return "";
    return [
      "## Types that are not exported",
      "The declarations above use these names, but you cannot import them.",
      [...sections.keys()].sort(byName).map((type) => sections.get(type)),
    ];
  }

  #section(declaration) {
    const heading = `### ${declaration.name}`;
    const target = targetOf(declaration);
    if (target !== declaration) {
      const { title } = pages.find(({ name }) => name === target.parent.name);
      return [heading, `The same as ${this.#links([target])} of ${code(title)}.`];
    }
    const members = membersOf(target);
    const constructors = members.filter((member) => member.kindOf(ReflectionKind.Constructor));
    const fields = members.filter((member) => !isMethod(member) && !constructors.includes(member));
    const [inherited, own] = [true, false].map((wanted) =>
      members.filter((member) => isMethod(member) && member.flags.isInherited === wanted),
    );
    const text = [
      declarationText(target),
      ...constructors.map(({ signatures }) => signaturesText(signatures)),
    ].join("\n");
    const rows = fields.map((field) => this.#row(field));
    return [
      heading,
      codeBlock(text),
      this.#comments([target, ...constructors.filter(({ flags }) => !flags.isInherited)]),
      table(["Property", "Type", "Meaning"], rows),
      this.#seeAlso([text, ...rows.map(([, type]) => type)].join(), target),
      own.length > 5 && `Methods: ${this.#links(own)}.`,
      inherited.length > 0 && `Inherited methods: ${this.#links(inherited.map(baseOf))}.`,
      own.map((method) => this.#method(method, `#### ${target.name}.${method.name}`)),
    ];
  }

  #method(method, heading) {
    const text = signaturesText(method.signatures, method.name);
    return [heading, codeBlock(text), this.#comments([method]), this.#seeAlso(text, method.parent)];
  }

  #row(field) {
    const { name, flags, type, getSignature } = field;
    const label = `${flags.isStatic ? "static " : ""}${name}${flags.isOptional ? "?" : ""}`;
    const meaning = commentsOf(field).map(({ summary }) => this.helpers.getCommentParts(summary));
    return [code(label), code(typeText(type ?? getSignature.type)), meaning[0] ?? ""];
  }

  /** What the overloads say, each thing once. The main one, which has the example, comes first. */
  #comments(declarations) {
    const comments = declarations
      .flatMap(commentsOf)
      .sort((a, b) => examplesOf(b).length - examplesOf(a).length);
    const parameters = declarations
      .flatMap(({ signatures = [] }) => signatures.flatMap((each) => each.parameters ?? []))
      .filter(({ comment }) => comment?.summary.length > 0);
    const words = ({ summary }) => this.helpers.getCommentParts(summary);
    return [
      ...new Set([
        ...comments.map(words),
        ...parameters.map(({ name, comment }) => `${code(name)}: ${words(comment)}`),
        ...comments.flatMap(examplesOf).map((example) => `Example:\n\n${codeBlock(example)}`),
      ]),
    ];
  }

  /** A code block can hold no links, so the types that it names are linked below it. */
  #seeAlso(text, owner) {
    const names = new Set(text.match(/\b[A-Z]\w+/g));
    names.delete(owner.name);
    const types = [...names].map((name) => this.#find(name, owner)).filter(Boolean);
    return types.length > 0 && `See ${this.#links(types)}.`;
  }

  #find(name, owner) {
    const modules = [this.page.model, owner.parent, ...this.page.project.children];
    const found = modules.map((module) => module.getChildByName([name])).find(Boolean);
    if (!found || isExported(found)) return found;
    if (this.page.model.name === matchersPage.name) return undefined;
    // Each page that uses such a type describes it.
    this.#unexported.add(found);
    return { name, parent: this.page.model, kindOf: () => false };
  }

  #links(declarations) {
    return declarations.map((each) => `[${code(each.name)}](${this.urlTo(each)})`).join(", ");
  }
}

function baseOf(method) {
  const base = method.inheritedFrom?.reflection;
  return base ? baseOf(base) : method;
}

function indexPage() {
  const row = ({ name, title, purpose }) => [
    `[${entries.some((entry) => entry.name === name) ? code(title) : title}](${name}.md)`,
    purpose.split(/(?<=\.) /)[0],
  ];
  return paragraphs(
    GENERATED,
    "# API reference",
    "Each entry that you can import has a page. [Options](../options.md) lists every option in one " +
      "table. If you are new here, begin with [Getting started](../../getting-started.md).",
    table(["Entry", "What it is for"], pages.map(row)),
    "Times and durations are in milliseconds. The examples leave out their imports, and in them " +
      "`scheduler` is a `TestScheduler`.",
  );
}
