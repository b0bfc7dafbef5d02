// Takes the pictures in docs/images/ from the packaged extension in a real VS Code.
import path from "node:path";
import type { Locator, Page } from "playwright-core";
import { withCodeServer } from "./code-server.js";
import { packageExtension, ROOT, withSandbox } from "./sandbox.js";

const WINDOW = { viewport: { width: 1180, height: 645 }, deviceScaleFactor: 1.5 };

const SETTINGS = {
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.activityBar.location": "hidden",
  "workbench.layoutControl.enabled": false,
  "window.commandCenter": false,
  "workbench.editor.enablePreview": false,
  "breadcrumbs.enabled": false,
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "editor.occurrencesHighlight": "off",
  "editor.cursorBlinking": "solid",
  "editor.hover.above": false,
  "editor.fontSize": 14,
  "editor.scrollBeyondLastLine": false,
  "editor.selectionHighlight": false,
  "editor.padding.top": 8,
};

/** Keys pressed while the workbench is busy get lost, so an action is repeated until it has had its effect. */
async function repeatUntil(effect: Locator, action: () => Promise<void>): Promise<void> {
  for (let tries = 1; !(await effect.isVisible()); tries++) {
    await action();
    await effect.waitFor({ timeout: 3000 }).catch((error: unknown) => {
      if (tries === 20) throw error;
    });
  }
}

const word = (page: Page, text: string): Locator => page.locator(".view-line").getByText(text).first();

async function open(page: Page, name: string): Promise<void> {
  await page.locator(".tabs-container").getByText(name).click();
  await page.locator(`.monaco-editor[data-uri$="${name}"] .view-line`).first().waitFor();
  // An inlay hint shows that the server has seen the file.
  await page
    .locator(".view-line", { hasText: /auto\(\)\s*=\s\d/ })
    .first()
    .waitFor();
}

const SCENES: Readonly<Record<string, (page: Page) => Promise<void>>> = {
  async diagnostics(page) {
    await open(page, "orders.py");
    const problem = page.locator(".markers-panel").getByText("unknown-member");
    await repeatUntil(problem, () => page.keyboard.press("Control+Shift+M"));
    await page.keyboard.press("Control+1");
  },

  async "flag-hover"(page) {
    await page.keyboard.press("Control+J");
    await page.setViewportSize({ width: 760, height: 560 });
    await open(page, "access.py");
    await repeatUntil(page.locator(".monaco-hover table"), async () => {
      await page.mouse.move(0, 0);
      await page.locator(".view-line", { hasText: "guest" }).hover({ position: { x: 90, y: 8 } });
    });
  },

  async "pair-fix"(page) {
    await page.setViewportSize({ width: 860, height: 620 });
    await open(page, "planet.py");
    await page.locator(".squiggly-warning").waitFor();
    await word(page, "MARS").click();
    const fix = page.locator(".action-widget").getByText("BIZARRO_MARS").first();
    await repeatUntil(fix, () => page.keyboard.press("Control+."));
  },
};

const vsix = packageExtension();
await withSandbox({ files: path.join(import.meta.dirname, "fixtures/demo"), settings: SETTINGS }, (sandbox) =>
  withCodeServer(sandbox, { vsix, trusted: true, window: WINDOW }, async (workbench) => {
    const { page } = workbench;
    await workbench.open(sandbox.workspace);
    for (const name of ["orders.py", "access.py", "planet.py"]) {
      const file = page.locator(".explorer-folders-view").getByText(name);
      await repeatUntil(page.locator(".tabs-container").getByText(name), () => file.click());
    }
    await page.keyboard.press("Control+B");
    for (const [name, arrange] of Object.entries(SCENES)) {
      const file = path.join(ROOT, "docs/images", `${name}.png`);
      await arrange(page).catch(async (error: unknown) => {
        const stuck = path.join(ROOT, ".cache", `${name}.png`);
        await page.screenshot({ path: stuck });
        throw new Error(`The scene did not come about; ${stuck} shows where it stopped.`, { cause: error });
      });
      await page.screenshot({ path: file, animations: "disabled" });
      console.log(path.relative(ROOT, file));
    }
    // The fix in the last picture must do what it says.
    await page.keyboard.press("Enter");
    await page.locator(".squiggly-warning").waitFor({ state: "detached" });
    await word(page, "BIZARRO_MARS").waitFor();
  }),
);
