import { NEWEST_VERSION } from "@enumlens/runtime/rules";
import { LRUCache } from "lru-cache";
import type { Analysis, FrontEnd, View } from "../model/analysis.js";
import type { Navigator } from "../model/cursor.js";
import { enforceLimit } from "../model/limits.js";
import type { Settings } from "../model/settings.js";
import type { SourceFile, Span } from "../model/source.js";
import { findComments } from "./comments.js";
import { completionSiteAt } from "./cursor/completion-site.js";
import { References } from "./cursor/references.js";
import { FileEnums } from "./file-enums.js";
import { parseFile } from "./parse.js";
import type { Compiler } from "./parsed-file.js";
import { mayHoldNativeEnum, mayHoldRuntimeEnum } from "./pre-check.js";
import { isIdentifier } from "./writer/printer.js";
import { TypeScriptWriter } from "./writer/writer.js";

/** `maxSize` counts characters, as trees take memory in proportion to their text. */
const CACHE = { max: 32, maxSize: 3_000_000 };

/** Computes at most once, also when that throws. */
function once<Result>(compute: () => Result): () => Result {
  let get = (): Result => {
    try {
      const result = compute();
      get = () => result;
    } catch (error) {
      get = () => {
        throw error;
      };
    }
    return get();
  };
  return () => get();
}

class TypeScriptView implements View {
  readonly version = NEWEST_VERSION;
  readonly faults = [];

  constructor(private readonly models: () => View["enums"]) {}

  get enums(): View["enums"] {
    return this.models();
  }

  uses(): [] {
    return [];
  }
}

function analyze(load: () => Compiler, source: SourceFile, settings: Settings): Analysis {
  const mayHoldEnum = once(() => mayHoldRuntimeEnum(source) || mayHoldNativeEnum(source));
  const enums = once(() => {
    enforceLimit("fileSize", source.text.length);
    return new FileEnums(parseFile(load(), source));
  });
  // Without an enum, a comment matters only as a suppression that silences nothing.
  const comments = once((): readonly Span[] =>
    mayHoldEnum() || /enumlens[ \t]*:/.test(source.text) ? findComments(enums().file) : [],
  );

  const newest = new TypeScriptView(() => (mayHoldEnum() ? enums().models : []));
  const navigator: Navigator = {
    referenceAt: (offset) => (mayHoldEnum() ? new References(enums()).at(offset) : undefined),
    completionAt: (offset) => (mayHoldEnum() ? completionSiteAt(enums(), offset) : undefined),
    isIdentifier,
  };
  return {
    source,
    settings,
    views: [newest],
    newest,
    writer: new TypeScriptWriter(enums, comments),
    navigator,
    comments,
    syntaxErrors: () => enums().file.errorCount,
  };
}

/** `load` is called only for a file whose text can hold an enum. */
export function createTypeScriptFrontEnd(load: () => Compiler): FrontEnd {
  const latest = new LRUCache<string, Analysis>({
    ...CACHE,
    sizeCalculation: ({ source }) => source.text.length + 1,
  });
  return {
    analyze(source, settings) {
      const known = latest.get(source.path);
      if (known?.settings === settings && known.source.text === source.text) return known;
      const analysis = analyze(load, source, settings);
      latest.set(source.path, analysis);
      return analysis;
    },
  };
}
