// Reads the source for its messages, and for text that passes them by.
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import ts from "typescript";
import { idOf, pluralId } from "../src/core/message.ts";

const TAGS = new Set(["msg", "t", "rich"]);
const CAPITALISED = /^\W{0,2}[A-Z][a-z]+(?![\w/-]*[A-Z/])/;
const TWO_WORDS = /(^|[ (])([a-z]{2,}|a)[,.:;]? +("|\(|[a-z{]|\d)|\}"?[,.:;]? +[a-z]{2,}( |[,.:;)]|$)/;
const KEYS = /^(Escape|Enter|Tab|Home|End|Delete|Backspace|Shift|Control|Alt|Meta|Space|Files|Arrow)$/;
const SHOWN_ATTRIBUTES = /^(aria-(label|description|valuetext|roledescription)|alt|label|placeholder|title)$/;
const CODE_NAMES = /^(className|data-.*|key|d|transform|style|font|placement|aria-keyshortcuts|aria-\w+by)$/;
const CODE_CALLS = /(^|\.)(\w*Error|import|RegExp|querySelector\w*|closest|matches|matchMedia|plural|element|tag)$/;
/** Marks the statement below it as not for people to read, or the whole file if it stands first. */
const EXEMPTION = "// Not translated:";

export function sourceFiles(folder: string): ts.SourceFile[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => join(folder, name).replaceAll(sep, "/"))
    .sort()
    .map((path) => ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true));
}

function nodesOf(node: ts.Node, nodes: ts.Node[] = []): ts.Node[] {
  nodes.push(node);
  node.forEachChild((child) => void nodesOf(child, nodes));
  return nodes;
}

function stringsOf(node: ts.Node): string[] {
  if (ts.isTemplateExpression(node)) return [node.head.text, ...node.templateSpans.map(({ literal }) => literal.text)];
  return ts.isStringLiteralLike(node) || ts.isJsxText(node) ? [node.text] : [];
}

/** The id of every message that has a word to translate. */
export function messageIds(file: ts.SourceFile): string[] {
  return nodesOf(file)
    .flatMap((node) => {
      if (ts.isTaggedTemplateExpression(node) && TAGS.has(node.tag.getText())) return idOf(stringsOf(node.template));
      if (!ts.isCallExpression(node) || node.expression.getText() !== "plural") return [];
      const [one, other] = node.arguments.slice(1).flatMap(stringsOf);
      return pluralId(one, other);
    })
    .filter((id) => /\p{L}/u.test(id));
}

function isCode(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isSourceFile(node)) return node.text.startsWith(EXEMPTION);
  if (
    ts.isImportDeclaration(node) ||
    (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node) && !ts.isTemplateLiteral(node))
  )
    return true;
  if (node.getFullText().slice(0, node.getLeadingTriviaWidth()).includes(EXEMPTION)) return true;
  if (ts.isJsxAttribute(node) || ts.isPropertyAssignment(node) || ts.isBindingElement(node))
    return CODE_NAMES.test(node.name.getText()) || isCode(parent);
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const callee = node.expression.getText();
    if (callee !== "InputError" && CODE_CALLS.test(callee)) return true;
  }
  return isCode(parent);
}

/** Literals that read as text for people, and are no message. */
export function strayText(file: ts.SourceFile): ts.Node[] {
  return nodesOf(file).filter((node) => {
    const strings = stringsOf(node);
    if (strings.length === 0 || ts.isTaggedTemplateExpression(node.parent)) return false;
    const text = strings.join("{}");
    const holder = ts.isJsxExpression(node.parent) ? node.parent.parent : node.parent;
    const isShown = ts.isJsxAttribute(holder)
      ? SHOWN_ATTRIBUTES.test(holder.name.getText())
      : ts.isJsxElement(holder) || ts.isJsxFragment(holder);
    const isProse = isShown
      ? /[a-z]{2}/i.test(text)
      : !KEYS.test(text) && (CAPITALISED.test(text) || TWO_WORDS.test(text));
    return isProse && !isCode(node);
  });
}
