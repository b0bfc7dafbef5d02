import assert from "node:assert/strict";
import { createAttachment } from "../../src/model/attachment.js";

describe("an attachment", () => {
  it("keeps the latest value of each key, apart from other attachments", () => {
    const [first, second, key] = [createAttachment(), createAttachment(), {}];
    first.set(key, 1);
    first.set(key, 2);
    assert.deepEqual([first.get(key), first.has({}), second.has(key)], [2, false, false]);
  });

  it("tells a stored undefined from no value", () => {
    const [attachment, key] = [createAttachment(), {}];
    attachment.set(key, undefined);
    assert.ok(attachment.has(key));
  });

  it("does not show on the key, nor pass to a copy of it", () => {
    const [attachment, key] = [createAttachment(), { name: "A" }];
    attachment.set(key, 1);
    assert.deepEqual([Reflect.ownKeys(key), attachment.has({ ...key })], [["name"], false]);
  });
});
