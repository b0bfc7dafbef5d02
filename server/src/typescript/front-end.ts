import { NEWEST_VERSION } from "@enumlens/runtime/rules";
import type * as ts from "typescript";
import type { Analysis, FrontEnd, View } from "../model/analysis.js";

export function createTypeScriptFrontEnd(_load: () => typeof ts): FrontEnd {
  return {
    analyze(source, settings) {
      const view: View = { version: NEWEST_VERSION, enums: [], faults: [], uses: () => [] };
      return { source, settings, views: [view], newest: view, comments: () => [] } as unknown as Analysis;
    },
  };
}
