#!/usr/bin/env node
if (process.argv[2] === "server")
  void import("../lsp/server.js").then(({ startServer }) => {
    startServer();
  });
