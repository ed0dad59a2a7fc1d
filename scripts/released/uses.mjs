// Writes the code that a released declaration allowed: calls, reads, writes and subclasses. In it,
// a bare name is the released type, and `today.` leads to today's entry.
//
// Assigning today's type to the released one would prove less. TypeScript compares a method's
// parameters both ways, loosens overloads, and overlooks an option that has gone.
import { parseMembers, parseSignature, split } from "./listing.mjs";

/**
 * Returns a `{ of, code }` for each use, where `of` is the part of the listing that it stands for.
 * `declared` holds the declarations that the listing can name.
 */
export function usesOf(declaration, declared) {
  const { kind, name, rest, text, exported } = declaration;
  if (kind === "module" || kind === "global") return matcherUses(declaration, declared);
  if (!exported) return [];
  if (kind === "function") return label(text, calls(`today.${name}`, rest, declared));
  if (kind === "const") {
    // An interface may grow, and has uses of its own.
    const type = rest
      .slice(2, -1)
      .replace(/\w+/g, (word) =>
        declared.get(word)?.kind === "interface" ? `today.${word}` : word,
      );
    return label(text, [`(): ${type} => today.${name}`]);
  }
  return typeUses(declaration, declared);
}

function typeUses({ kind, name, typeParameters, bases, members }, declared) {
  const generic = angled(typeParameters);
  const released = name + typeArguments(typeParameters);
  const current = `today.${released}`;
  const required = typeParameters.filter((parameter) => !parameter.includes(" = "));
  const named = `${generic}(_: today.${name}${typeArguments(required)}) => {}`;
  const whole = (...codes) => label(`${kind} ${name}`, [named, ...codes]);

  // Users write these, so today's may accept more. They read the others, which may offer more.
  const written = `${generic}(value: ${released}): ${current} => value`;
  if (kind === "type") return whole(written);
  if (name.endsWith("Options"))
    return whole(written, `${generic}(key: keyof ${released}): keyof ${current} => key`);

  const within = (code) => `${generic}() => <Self extends ${current}>(self: Self) => ${code}`;
  return [
    ...whole(...bases.map((base) => within(`(): ${base} => self`))),
    ...members.flatMap((member) =>
      label(`${name}: ${member.text}`, memberUses(member, current, declared).map(within)),
    ),
  ];
}

function memberUses({ modifiers, name, rest: written }, owner, declared) {
  const rest = written.replace(/\bthis\b(?!:)/g, "Self");
  if (name === "constructor") return calls(`new ${owner}`, `${rest}: ${owner}`, declared);
  if (modifiers.includes("protected")) {
    const bodies = calls(`super.${name}`, rest, declared).join(", ");
    return [`class extends ${owner} { protected override ${name}${rest} { throw [${bodies}]; } }`];
  }

  const holder = modifiers.includes("static") ? owner : `(self as ${owner})`;
  const access = /^\w/.test(name) ? `.${name}` : name;
  const read = (type) => `(): ${type} => ${holder}${access}`;
  const write = (type) => `(value: ${type}) => { ${holder}${access} = value; }`;
  if (modifiers.includes("get")) return [read(parseSignature(rest).result)];
  if (modifiers.includes("set")) return [write(parseSignature(rest).parameters[0].type)];
  // Such a method may be called apart from its object.
  if (rest.includes("(this: void"))
    return calls(`(() => self${access})()`, rest.replace(/this: void(, )?/, ""), declared);
  if (/^[<(]/.test(rest))
    return calls((modifiers.includes("static") ? owner : "self") + access, rest, declared);
  const type = rest.replace(/^(:| =) /, "");
  return modifiers.includes("readonly") ? [read(type)] : [read(type), write(type)];
}

/** The matchers, on the runner's interface that an augmentation extends with them. */
function matcherUses({ kind, name, text }, declared) {
  const [, namespace] = /namespace (\w+)/.exec(text) ?? [];
  const [, target, parameters, base] = /interface (\w+)<(.*)> extends (\w+)</.exec(text);
  const types = split(parameters, ",").length === 1 ? "Received" : "Result, Received";
  const owner = `${kind === "module" ? `import(${name})` : namespace}.${target}<${types}>`;
  const scope = "type Result = void; type Received = readonly Recorded<{ id: number }>[];";
  return declared.get(base).members.flatMap((member) =>
    label(
      `${owner}: ${member.text}`,
      calls(`self.${member.name}`, member.rest, declared).map(
        (code) => `() => { ${scope} return (self: ${owner}) => ${code}; }`,
      ),
    ),
  );
}

/** Calls with each allowed number of arguments, and with each option written out by name. */
function calls(callee, signature, declared) {
  const { typeParameters, parameters, result } = parseSignature(signature);
  const call = (given, args = given.map(({ name }) => name)) => {
    const list = given.map(
      ({ name, optional, type }) => `${name}: ${optional ? `(${type}) | undefined` : type}`,
    );
    const invocation = `${callee}${typeArguments(typeParameters)}(${args.join(", ")})`;
    return `${angled(typeParameters)}(${list.join(", ")}): ${result} => ${invocation}`;
  };
  const shorter = parameters.flatMap(({ optional }, index) =>
    optional ? [call(parameters.slice(0, index))] : [],
  );
  const spelledOut = parameters.flatMap(({ name, type: union }, index) =>
    split(union, "|").flatMap((type) => {
      const fields = [...new Set(keysOf(type, declared))].map((key) => `${key}: ${name}.${key}`);
      if (fields.length === 0) return [];
      const args = parameters.map((parameter) => parameter.name);
      const literal = `{ ...${name}, ${fields.join(", ")} }`;
      return [call(parameters.with(index, { name, type }), args.with(index, literal))];
    }),
  );
  return [call(parameters), ...shorter, ...spelledOut];
}

/** The keys that the listings give an object type. */
function keysOf(type, declared) {
  return split(type.replace(/^\(([^()]*)\)$/, "$1"), "&").flatMap((part) => {
    if (/^\{.*\}$/s.test(part)) return parseMembers(part).map(({ name }) => name);
    const { kind, members, bases } = declared.get(/^(\w+)(<.*>)?$/.exec(part)?.[1]) ?? {};
    if (kind !== "interface") return [];
    return [...members.map(({ name }) => name), ...bases.flatMap((base) => keysOf(base, declared))];
  });
}

const label = (of, codes) => codes.map((code) => ({ of, code }));
const angled = (items) => (items.length > 0 ? `<${items.join(", ")}>` : "");
const typeArguments = (parameters) => angled(parameters.map((text) => /\w+/.exec(text)[0]));
