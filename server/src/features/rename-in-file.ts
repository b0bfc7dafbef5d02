import type { Analysis } from "../model/analysis.js";
import type { Mention } from "../model/cursor.js";
import { isSameDeclaration, type EnumModel } from "../model/enum-model.js";
import { textOf, type TextEdit } from "../model/source.js";
import { namingOf, type Use } from "../model/use.js";
import type { FileEdits, Refusal } from "./results.js";

/** The edits that give the enum's members their new `names` in one file, or why a use there cannot be followed. */
export function renameInFile(
  analysis: Analysis,
  model: EnumModel,
  names: ReadonlyMap<string, string>,
): FileEdits | Refusal {
  const { path, text } = analysis.source;
  const edits: TextEdit[] = [];
  for (const [name, newName] of names) {
    for (const { span, model: owner } of mentionsIn(analysis, model, name)) {
      const isOurs = owner && isSameDeclaration(owner, model);
      if (isOurs && textOf(text, span).normalize("NFKC") === name) edits.push({ span, text: newName });
      // In a file that never names the enum, an attribute of an unknown object is taken for something else.
      else if (isOurs || (!owner && text.includes(model.name))) {
        const line = text.slice(0, span.start).split(/\r\n|\r|\n/).length;
        return {
          refusal: `${name} on line ${line} of ${path} may belong to ${model.name}, and cannot be followed.`,
        };
      }
    }
  }
  return { path, text, edits: edits.sort((left, right) => left.span.start - right.span.start) };
}

/** One for each place. What is known of it on any version outranks a doubt. */
function mentionsIn(analysis: Analysis, model: EnumModel, name: string): Iterable<Mention> {
  const { source, navigator, views } = analysis;
  const uses = views.flatMap((view) => view.uses());
  const declared = (source.path === model.path ? model.entries : []).filter(
    ({ span, source: written }) => written ?? textOf(source.text, span) === name,
  );
  const mentions = [
    ...(navigator.mentionsOf?.(name) ?? []),
    ...uses.flatMap((use) => namingOf(use) ?? []).filter((naming) => naming.name === name),
    ...uses.flatMap((use) => indirectLookup(use, name, source.text) ?? []),
    ...declared.filter((entry) => entry.name === name).map(({ span }) => ({ span, model })),
  ];
  return new Map(mentions.map((mention) => [mention.span.start, mention])).values();
}

/** `Planet[KEY]` or `Planet["MARS" if near else "VENUS"]`, where the string may serve other ends too. */
function indirectLookup(use: Use, name: string, text: string): Mention | undefined {
  if (use.kind !== "value-lookup" || !use.inBrackets) return undefined;
  const { subject, span } = use.argument;
  const written = textOf(text, span);
  // `Planet[Planet.MARS.name]` follows by itself.
  const isConstant = subject?.kind === "value" && subject.value.text === name && !/\._?name_?$/.test(written);
  const isQuoted = written.includes(`"${name}"`) || written.includes(`'${name}'`);
  return isConstant || isQuoted ? { span: use.argumentsSpan, model: use.model } : undefined;
}
