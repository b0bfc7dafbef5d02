import { LRUCache } from "lru-cache";
import { Language, Parser, type TreeCursor } from "web-tree-sitter";
import { enforceLimit } from "../../model/limits.js";
import { INVALID, NAME, NUMBER, type Token } from "./tokens.js";

/** The two WebAssembly files: web-tree-sitter's own, and tree-sitter-python's. */
export interface ParserAssets {
  readonly runtime: Uint8Array;
  readonly grammar: Uint8Array;
}

/** A named node of tree-sitter's tree as plain data. It holds no text, only the indexes of its tokens. */
export interface Node {
  readonly type: string;
  readonly first: number;
  readonly last: number;
  readonly children: readonly Node[];
}

/** The text around some tokens that makes a whole statement of them. */
export interface Frame {
  readonly before: string;
  readonly after: string;
}

const CACHED_CHARACTERS = 400_000;
const NO_CHILDREN: readonly Node[] = [];
const REFUSED: Node = { type: "ERROR", first: 0, last: 0, children: NO_CHILDREN };

/** In an annotation the grammar takes `x[...]` for a generic type, and then refuses `x[0][1]`. It lets `0[...]` be. */
function shownAs(tokens: readonly Token[], index: number): string {
  const shape = tokens[index]?.shape ?? "";
  return shape === NAME && tokens[index + 1]?.shape === "[" && tokens[index - 1]?.shape !== "."
    ? NUMBER
    : shape;
}

/**
 * Parses the shape of a statement: its tokens, with all names alike, all numbers alike and all strings alike.
 * `RED = 1` and `GREEN = 2` share one tree, so few statements reach tree-sitter and an edit seldom does.
 */
export class Grammar {
  private readonly trees = new LRUCache<string, Node>({
    maxSize: CACHED_CHARACTERS,
    sizeCalculation: (_tree, shape) => shape.length + 1,
  });

  private constructor(
    private readonly parser: Parser,
    /** By id; undefined for punctuation and keywords. */
    private readonly namedTypes: readonly (string | undefined)[],
  ) {}

  static async load(assets: ParserAssets): Promise<Grammar> {
    await Parser.init({ wasmBinary: new Uint8Array(assets.runtime).buffer });
    const language = await Language.load(assets.grammar);
    const namedTypes = language.types.map((type, id) => (language.nodeTypeIsNamed(id) ? type : undefined));
    return new Grammar(new Parser().setLanguage(language), namedTypes);
  }

  /** The one statement that the tokens make inside the frame. */
  parse(tokens: readonly Token[], frame: Frame): Node {
    let shape = frame.before;
    for (let index = 0; index < tokens.length; index++) shape += shownAs(tokens, index) + " ";
    shape += frame.after;
    let tree = this.trees.get(shape);
    if (!tree) {
      tree = this.parseShape(shape, tokens, frame.before.length);
      this.trees.set(shape, tree);
    }
    if (tree === REFUSED) throw INVALID;
    return tree;
  }

  private parseShape(shape: string, tokens: readonly Token[], firstOffset: number): Node {
    const tokenAt = new Int32Array(shape.length + 2).fill(-1);
    let offset = firstOffset;
    tokens.forEach((token, index) => tokenAt.fill(index, offset, (offset += token.shape.length + 1)));
    tokenAt.fill(tokens.length, offset);

    // Recovery from an error is slow, and its result is not wanted.
    const tree = this.parser.parse(shape + "\n", null, { progressCallback: (state) => state.hasError });
    if (!tree) {
      this.parser.reset();
      return REFUSED;
    }
    const cursor = tree.walk();
    try {
      if (tree.rootNode.hasError) return REFUSED;
      const [statement, another] = this.copyChildren(cursor, tokenAt, 0);
      return statement && !another ? statement : REFUSED;
    } finally {
      cursor.delete();
      tree.delete();
    }
  }

  private copyChildren(cursor: TreeCursor, tokenAt: Int32Array, depth: number): readonly Node[] {
    if (!cursor.gotoFirstChild()) return NO_CHILDREN;
    enforceLimit("expressionDepth", depth);
    const nodes: Node[] = [];
    do {
      const type = this.namedTypes[cursor.nodeTypeId];
      if (type === undefined) continue;
      const first = tokenAt[cursor.startIndex] ?? -1;
      if (type === "identifier" || type === "integer" || type === "string") {
        nodes.push({ type, first, last: first, children: NO_CHILDREN });
      } else {
        const last = tokenAt[cursor.endIndex - 1] ?? -1;
        nodes.push({ type, first, last, children: this.copyChildren(cursor, tokenAt, depth + 1) });
      }
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    return nodes;
  }
}
