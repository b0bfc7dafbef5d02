import { judgeBinding, oppositeName, partnerName, primaryName } from "@enumlens/runtime/rules";
import type { Analysis } from "../model/analysis.js";
import type { EnumModel, Member } from "../model/enum-model.js";
import { textOf, type Span } from "../model/source.js";
import { pairingOf, type Pairing } from "../pairs/pairing.js";
import { renameInFile } from "./rename-in-file.js";
import type { FileEdits, Refusal, RenameTarget, RenameWorkspace } from "./results.js";
import { targetAt } from "./target.js";

interface PairAtCursor {
  readonly span: Span;
  readonly pairing: Pairing;
  readonly member: Member;
  readonly partner: Member;
}

/** Undefined unless the cursor is on a paired member: other names are left to the language's own server. */
export function prepareRename(analysis: Analysis, offset: number): RenameTarget | Refusal | undefined {
  const pair = pairAt(analysis, offset);
  return pair && (obstacle(pair) ?? { span: pair.span, placeholder: pair.member.name });
}

/** Renames a member, its partner and the uses of both. */
export async function rename(
  analysis: Analysis,
  offset: number,
  newName: string,
  workspace: RenameWorkspace,
): Promise<FileEdits[] | Refusal | undefined> {
  const pair = pairAt(analysis, offset);
  if (!pair) return undefined;
  const { member, partner, pairing } = pair;
  if (newName === member.name) return [];
  const refusal = obstacle(pair) ?? objectionTo(analysis, pair, newName);
  if (refusal) return refusal;

  const { model, prefix } = pairing;
  const names = new Map([
    [member.name, newName],
    [partner.name, oppositeName(prefix, newName)],
  ]);
  const files = new Map<string, FileEdits | Refusal>();
  const visit = (file: Analysis) => {
    if (!files.has(file.source.path)) files.set(file.source.path, renameInFile(file, model, names));
  };
  visit(analysis);
  for await (const file of workspace.analysesMentioning([...names.keys()])) visit(file);
  if (!files.has(model.path))
    return { refusal: `${model.name} is declared outside the workspace, in ${model.path}.` };

  const results = [...files.values()];
  return (
    results.find((result) => "refusal" in result) ??
    results.filter((result) => "edits" in result).filter(({ edits }) => edits.length > 0)
  );
}

function pairAt(analysis: Analysis, offset: number): PairAtCursor | undefined {
  const target = analysis.navigator.mentionsOf ? targetAt(analysis, offset) : undefined;
  if (target?.subject.kind !== "member" || !target.named) return undefined;
  const pairing = pairingOf(target.subject.model, analysis.settings);
  const partner = pairing?.partnerOf(target.named);
  return pairing && partner && { span: target.span, pairing, member: target.named, partner };
}

const isWritten = (model: EnumModel, { name, span }: Member): boolean =>
  textOf(model.text, span).normalize("NFKC") === name;

function obstacle({ pairing, member, partner }: PairAtCursor): Refusal | undefined {
  const { model } = pairing;
  const [primary, other] = pairing.isPartner(member) ? [partner, member] : [member, partner];
  // A factory makes the partner's name from its member's, so that one follows by itself.
  const computed = [primary, ...(other.source ? [other] : [])].find((each) => !isWritten(model, each));
  if (computed) return { refusal: `The name ${computed.name} is computed, so there is no text to rename.` };
  if (model.decorators.some(({ name }) => name === "enum.global_enum"))
    return { refusal: `${model.name} exports its members as global names, whose uses cannot be followed.` };
  const derived = [member, partner].find((each) => takesValueFromName(model, each));
  return (
    derived && {
      refusal: `The value of ${derived.name} is made from its name, so renaming would change it. Write the value out first.`,
    }
  );
}

function takesValueFromName(model: EnumModel, { spelling, value, name }: Member): boolean {
  if (spelling === "generated") return value?.text?.toLowerCase().includes(name.toLowerCase()) ?? !value;
  if (spelling !== "auto") return false;
  return model.attributes.has("_generate_next_value_") || model.ancestors.includes("enum.StrEnum") || !value;
}

function objectionTo(
  analysis: Analysis,
  { pairing, member }: PairAtCursor,
  name: string,
): Refusal | undefined {
  const { model, prefix } = pairing;
  const lead = partnerName(prefix, "");
  if (!analysis.navigator.isIdentifier(name)) return { refusal: `"${name}" is not a valid name.` };
  const primary = primaryName(prefix, name);
  if (pairing.isPartner(member) && primary === undefined)
    return { refusal: `A partner's name must start with ${lead}.` };
  if ((pairing.isPartner(member) ? primary : name)?.startsWith(lead))
    return { refusal: `Only a partner's name may start with ${lead}, and only once.` };

  const none = new Set<string>();
  const body = { enumName: model.name, members: none, bound: none, ignored: none, usedAuto: false };
  for (const each of [name, oppositeName(prefix, name)].map((written) => written.normalize("NFKC"))) {
    if (model.attributes.has(each) || model.entries.some((entry) => entry.name === each))
      return { refusal: `${model.name} already has the name ${each}.` };
    const isMember =
      analysis.navigator.isIdentifier(each) &&
      !each.startsWith("__") &&
      analysis.settings.pythonVersions.every(
        (version) => judgeBinding(each, "value", body, version) === "member",
      );
    if (!isMember) return { refusal: `${each} cannot be the name of a member.` };
  }
  return undefined;
}
