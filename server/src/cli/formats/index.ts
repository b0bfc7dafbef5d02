import type { Output } from "../terminal.js";
import type { Format } from "./format.js";
import { githubFormat } from "./github.js";
import { jsonFormat } from "./json.js";
import { sarifFormat } from "./sarif.js";
import { conciseFormat, textFormat } from "./text.js";

const FORMATS = {
  text: textFormat,
  concise: conciseFormat,
  json: jsonFormat,
  github: githubFormat,
  sarif: sarifFormat,
};

export type FormatName = keyof typeof FORMATS;

export function createFormat(name: FormatName, output: Output): Format {
  return FORMATS[name](output);
}
