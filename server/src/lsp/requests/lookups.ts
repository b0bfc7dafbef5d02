import { definition, hover, inlayHints } from "../../features/index.js";
import type { Session } from "../session.js";
import { markup } from "./markup.js";

/** Hover, inlay hints and definitions: the requests that only read. */
export function serveLookups(session: Session): void {
  const { abilities, connection, engine } = session;

  connection.onHover(({ textDocument: { uri }, position }) =>
    session.answer(uri, (file) => {
      const found = hover(engine.analyze(file.source), file.offsetAt(uri, position));
      if (!found) return null;
      return {
        contents: markup(found.markdown, abilities.markdownHovers),
        range: file.locate(found.span).range,
      };
    }),
  );

  connection.languages.inlayHint.on(({ textDocument: { uri }, range }) =>
    session.answer(uri, (file) => {
      const settings = engine.settings.of(file.source.path);
      const span = { start: file.offsetAt(uri, range.start), end: file.offsetAt(uri, range.end) };
      return inlayHints(engine.analyze(file.source), span)
        .filter(({ kind }) => settings.showsHint(kind))
        .flatMap(({ offset, label }) => {
          const place = file.locate({ start: offset, end: offset });
          return place.uri === uri ? [{ position: place.range.start, label, paddingLeft: true }] : [];
        });
    }),
  );

  connection.onDefinition(({ textDocument: { uri }, position }) =>
    session.answer(uri, (file) => {
      const findFile = session.fileFinder();
      const places = definition(engine.analyze(file.source), file.offsetAt(uri, position));
      return places.flatMap(({ path, span }) => findFile(path)?.locate(span) ?? []);
    }),
  );
}
