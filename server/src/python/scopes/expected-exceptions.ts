import { memoize } from "../../model/attachment.js";
import { handlersOf } from "../evaluate/exceptions.js";
import { exceptionClass } from "../evaluate/objects/builtin-classes.js";
import { cached, type SourceModule } from "../modules/source-module.js";
import { namesIn, WordOffsets, wordsIn } from "../modules/words.js";
import type { Statement } from "../syntax/ast.js";

const EXPECTS_EXCEPTION = /rais|suppress|expect|error|exception|fail|throw|swallow|^with\s+(?:\w+\.)*ignor/i;
const CALL_THAT_EXPECTS =
  /[Rr]aises\w*\s*\(|(?:[Ee]xpect|[Ff]ail|[Tt]hrow)\w{0,40}\(\s*(?:[\w.]+,\s*)?lambda\b/;
/** `with outcome:` or `with ExitStack() as stack:`, which may have been given what `pytest.raises` returns. */
const ENTERS_ANY_CONTEXT = /^(?:async\s+)?with\s+(?:\w+\s*(?::|as\b)|.*ExitStack\()/;
const BARE_ARGUMENT = /\b(?<=[(,=]\s*)\w+(?=\s*[,)])/g;
const EXPECTANT_DECORATOR = /skip|xfail|expectedFailure|requires?_|only_if|raises/i;

const bareArgumentsIn = memoize(
  ({ headerEnd, end }: Statement, { text }: SourceModule) =>
    new Set(namesIn(text.slice(headerEnd, end), BARE_ARGUMENT)),
);

/** Tells where the code of a file expects an exception. Where none is named, any counts. */
class Expectations {
  private readonly caught = new Map<string | undefined, Map<Statement, boolean>>();
  private hasExpectantCall: boolean | undefined;
  private expectantWords: WordOffsets | undefined;

  constructor(private readonly source: SourceModule) {}

  cover(at: Statement, exception: string | undefined): boolean {
    if (this.surround(at, exception)) return true;
    // A table of lambdas is run elsewhere, as by a parametrized test.
    if (/\blambda\b/.test(this.source.headerOf(at)) && this.expectsAnywhere) return true;
    for (let outer = at.parent; outer; outer = outer.parent)
      if (outer.keyword === "def" && this.isMeantToRaise(outer, exception)) return true;
    return false;
  }

  private get expectsAnywhere(): boolean {
    return (this.hasExpectantCall ??= CALL_THAT_EXPECTS.test(this.source.text));
  }

  private surround(at: Statement, exception: string | undefined): boolean {
    if (at.keyword === "simple" && CALL_THAT_EXPECTS.test(this.source.headerOf(at))) return true;
    for (let outer = at.parent; outer; outer = outer.parent)
      if (this.expectsInside(outer, exception)) return true;
    return false;
  }

  private expectsInside(block: Statement, exception: string | undefined): boolean {
    const { source } = this;
    if (block.keyword === "with") {
      const header = source.headerOf(block);
      return EXPECTS_EXCEPTION.test(header) || (ENTERS_ANY_CONTEXT.test(header) && this.expectsAnywhere);
    }
    if (block.keyword !== "try")
      return block.decorators.some((decorator) => EXPECTANT_DECORATOR.test(source.headerOf(decorator)));
    const known = cached(this.caught, exception, () => new Map<Statement, boolean>());
    return cached(known, block, () =>
      handlersOf(block).some((handler) => handles(source.headerOf(handler), exception)),
    );
  }

  /** A function that exists to be handed to `assertRaises`, or to be called under it. */
  private isMeantToRaise(definition: Statement, exception: string | undefined): boolean {
    const { name } = definition;
    if (name === undefined) return false;
    if (this.expectsAnywhere && this.isHandedToHelper(definition, name)) return true;
    this.expectantWords ??= new WordOffsets(this.expectantPassages());
    if (this.expectantWords.of(name).length === 0) return false;
    return this.source
      .locateWord(name)
      .some(
        (call) =>
          call.name === undefined &&
          call.start >= definition.end &&
          this.surround(call, exception) &&
          !this.isOnlyGuarded(call, definition),
      );
  }

  /** `self.check(attempt)`, where `attempt` is a test's own function. */
  private isHandedToHelper({ parent }: Statement, name: string): boolean {
    return parent?.keyword === "def" && bareArgumentsIn(parent, this.source).has(name);
  }

  /** All text in which something is expected. It is mostly a small part, and spares a search of the rest. */
  private expectantPassages(): string {
    const { text, outline } = this.source;
    const passages: string[] = [];
    let end = 0;
    for (const statement of outline.statements) {
      if (statement.start < end) continue;
      const isExpectant =
        statement.keyword === "simple"
          ? this.expectsAnywhere && CALL_THAT_EXPECTS.test(this.source.headerOf(statement))
          : this.expectsInside(statement, undefined);
      if (isExpectant) passages.push(text.slice(statement.start, (end = statement.end)));
    }
    return passages.join("\n");
  }

  /** A `try` around one of the calls of a top-level function does not show that the function is meant to raise. */
  private isOnlyGuarded(call: Statement, definition: Statement): boolean {
    if (definition.parent?.keyword === "def") return false;
    for (let outer: Statement | undefined = call; outer; outer = outer.parent)
      if (/[Rr]aises/.test(this.source.headerOf(outer))) return false;
    return call.parent?.keyword !== "try" || call.parent.body.length > 1;
  }
}

function handles(handler: string, exception: string | undefined): boolean {
  const type = exception === undefined ? undefined : exceptionClass(exception);
  const named = wordsIn(handler.replace(/\bas\b.*/s, "")).slice(1);
  if (!type || named.length === 0) return true;
  return named.some((name) => {
    const handled = exceptionClass(name);
    return handled
      ? type.inherits(handled)
      : !/^(OS|IO|Timeout|FileNotFound)Error$|^KeyboardInterrupt$/.test(name);
  });
}

export const expectationsOf = memoize((source: SourceModule) => new Expectations(source));
