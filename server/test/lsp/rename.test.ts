import assert from "node:assert/strict";
import { BARE, RICH, sharedEditor, withEditor } from "./editor.js";
import { COLOR, PAIRED_PLANET } from "./samples.js";

const USER = 'from planet import Planet\n\ntrip = Planet.MARS, Planet["BIZARRO_MARS"]\nMARS = "a bar"\n';
const files = { "planet.py": PAIRED_PLANET, "closed.py": USER, "open.py": "" };

describe("rename over the protocol", () => {
  for (const [name, capabilities] of Object.entries({ versioned: RICH, plain: BARE })) {
    it(`renames both partners in open and closed files, as ${name} edits`, () =>
      withEditor(capabilities, { files }, async (editor) => {
        editor.open("open.py", USER);
        const edit = await editor.ask("rename", "open.py", "MA‸RS", { newName: "ARES" });
        assert.deepEqual(Object.keys(edit), [capabilities === RICH ? "documentChanges" : "changes"]);
        editor.applyEdit(edit);
        const renamed = USER.replace(".MARS", ".ARES").replace("_MARS", "_ARES");
        assert.equal(editor.text("planet.py"), PAIRED_PLANET.replaceAll("MARS", "ARES"));
        assert.equal(editor.text("open.py"), renamed);
        assert.equal(editor.text("closed.py"), renamed);
      }));
  }

  describe("where it cannot", () => {
    const cells = [{ cell_type: "code", source: "from planet import Planet\nPlanet.EARTH" }];
    const editor = sharedEditor(RICH, { files: { ...files, "trip.ipynb": JSON.stringify({ cells }) } });
    before(() => editor().open("planet.py"));

    it("leaves an unpaired member to other servers", async () => {
      editor().open("color.py", COLOR);
      assert.equal(await editor().ask("prepareRename", "color.py", "RED"), null);
      assert.equal((await editor().ask("prepareRename", "planet.py", "MARS")).placeholder, "MARS");
    });

    it("gives the reason", async () => {
      const renaming = (member, newName) => editor().ask("rename", "planet.py", member, { newName });
      await assert.rejects(renaming("MARS", "EARTH"), {
        code: -32803,
        message: /already has the name EARTH/,
      });
      await assert.rejects(renaming("EARTH", "TERRA"), /trip.ipynb uses this member/);
    });
  });
});
