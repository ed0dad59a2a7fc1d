// Reads the declarations of an api/ listing. It relies on the layout that tsc gives a .d.ts file.

/** Splits a listing into `{ text, exported, kind, name, typeParameters, bases, members, rest }`. */
export function parseListing(listing) {
  return listing
    .trim()
    .split("\n\n")
    .map((statement) => {
      const [, exported, text, kind, name, tail] = match(
        /^(export |declare )?((class|interface|type|function|const|module|global) ("\w+"|\w*)(.*))$/s,
        statement,
      );
      const [typeParameters, rest] = takeList(tail, "<");
      const declaration = { text, exported: exported === "export ", kind, name, typeParameters };
      if (kind !== "class" && kind !== "interface") return { ...declaration, rest: tail };
      const [, heritage, body] = match(/^(.*?)(\{\n.*)$/s, rest);
      const bases = split(heritage.replace(/\b(extends|implements)\b/g, ","), ",");
      return { ...declaration, bases, members: parseMembers(body) };
    });
}

/** The members of `{ … }`. A call signature has an empty name. `rest` is what follows the name. */
export function parseMembers(body) {
  return takeList(body, "{", ";")[0].map((text) => {
    const [, modifiers, name, rest] = match(
      /^((?:(?:static|protected|readonly|get|set) )*)(\w*|\[[\w.]+\])\??([<(:].*| = .*)$/s,
      text,
    );
    return { text, modifiers: modifiers.split(" "), name, rest };
  });
}

/** Takes `<T>(a: A, b?: B): R` apart. */
export function parseSignature(text) {
  const [typeParameters, afterTypes] = takeList(text, "<");
  const [parameters, rest] = takeList(afterTypes, "(");
  return {
    typeParameters,
    parameters: parameters.map((parameter) => {
      const [, name, optional, type] = match(/^((?:\.\.\.)?\w+)(\??): (.*)$/s, parameter);
      return { name, optional: optional !== "", type };
    }),
    result: rest.replace(/^: |;$/g, ""),
  };
}

/** Splits at each `separator` that is outside all brackets. */
export function split(text, separator) {
  const cuts = [-1, ...outside(text).filter((index) => text[index] === separator), text.length];
  return cuts
    .slice(1)
    .map((cut, index) => text.slice(cuts[index] + 1, cut).trim())
    .filter(Boolean);
}

/** The items of the list that `text` starts with, if it opens with `bracket`, and the text after. */
function takeList(text, bracket, separator = ",") {
  if (!text.startsWith(bracket)) return [[], text];
  const [end] = outside(text);
  return [split(text.slice(1, end), separator), text.slice(end + 1)];
}

/** The indices at which every bracket so far is closed. */
function outside(text) {
  let depth = 0;
  return text.split("").flatMap((character, index) => {
    if ("<([{".includes(character)) depth++;
    else if (">)]}".includes(character) && text[index - 1] !== "=") depth--;
    return depth === 0 ? [index] : [];
  });
}

function match(pattern, text) {
  const found = pattern.exec(text);
  if (!found) throw new Error(`This part of a listing has a form that cannot be read:\n${text}`);
  return found;
}
