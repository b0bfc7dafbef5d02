import { memoize } from "../../model/attachment.js";
import type { EnumModel } from "../../model/enum-model.js";
import { clausesFrom } from "../evaluate/exceptions.js";
import { cached, type SourceModule } from "../modules/source-module.js";
import { wordsIn } from "../modules/words.js";
import { earlyExitsIn } from "../scopes/early-exits.js";
import type { Statement } from "../syntax/ast.js";

const clausesOf = memoize(clausesFrom);

const endsByEnum: (tests: readonly Statement[]) => Map<EnumModel, number> = memoize(() => new Map());

/** Where the test ends with which all members have been named, or infinity. */
function endOfLastMember(tests: readonly Statement[], model: EnumModel, source: SourceModule): number {
  if (tests.length === 0) return Infinity;
  return cached(endsByEnum(tests), model, () => {
    const left = new Set(model.members.flatMap(({ name, aliasOf }) => aliasOf ?? name));
    const last = tests.find((test) => {
      const header = source.headerOf(test);
      if (/\bnot\b|!=/.test(header)) return false;
      for (const word of wordsIn(header)) left.delete(model.memberByName.get(word)?.aliasOf ?? word);
      return left.size === 0;
    });
    return last?.end ?? Infinity;
  });
}

/** Whether earlier branches have taken every member, so that only what is none gets to a statement. */
export function isFallback(at: Statement, model: EnumModel, source: SourceModule): boolean {
  if (model.isFlag) return false;
  for (let inner = at; inner.parent && inner.name === undefined; inner = inner.parent) {
    const { parent, firstClause, start } = inner;
    const earlier = [
      earlyExitsIn(parent.body, source.text),
      parent.keyword === "match" ? parent.body : firstClause.keyword === "if" ? clausesOf(firstClause) : [],
    ];
    if (earlier.some((tests) => endOfLastMember(tests, model, source) <= start)) return true;
  }
  return false;
}
