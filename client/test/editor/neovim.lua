-- Drives the server from the open buffer, and writes what it saw to standard output as JSON.
local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 20), "waited in vain for " .. what)
end

local settings = { enumlens = { severity = { ["missing-pair"] = "error" } } }

local function start_as_in_manual()
  assert(loadstring(vim.env.MANUAL))()
  vim.lsp.config("enumlens", { settings = settings })
  vim.bo.filetype = "python"
  wait_for("the server", function() return #vim.lsp.get_clients() > 0 end)
  return vim.lsp.get_clients()[1]
end

local function start_before_0_11()
  local id = vim.lsp.start_client({
    name = "enumlens",
    cmd = { "enumlens", "server", "--stdio" },
    root_dir = vim.fn.getcwd(),
    init_options = settings,
  })
  vim.bo.filetype = "python"
  vim.lsp.buf_attach_client(0, id)
  return vim.lsp.get_client_by_id(id)
end

local function session()
  local seen = {}
  local client = vim.lsp.config and start_as_in_manual() or start_before_0_11()
  local id = client.id

  local function ask(method, line, character, extra)
    local position = { line = line, character = character }
    local params = vim.tbl_extend("force", {
      textDocument = { uri = vim.uri_from_bufnr(0) },
      position = position,
      range = { start = position, ["end"] = position },
    }, extra or {})
    local answer = assert(vim.lsp.buf_request_sync(0, method, params, 60000))[id]
    return assert(answer.result, vim.inspect(answer))
  end

  wait_for("a diagnostic", function() return #vim.diagnostic.get(0) > 0 end)
  local found = vim.diagnostic.get(0)[1]
  seen.diagnostic = { found.lnum + 1, found.col + 1, found.source, vim.diagnostic.severity[found.severity] }
  seen.hover = ask("textDocument/hover", found.lnum, found.col).contents.value

  local fix = ask("textDocument/codeAction", found.lnum, found.col, { context = { diagnostics = {} } })[1]
  if not fix.edit then fix = vim.lsp.buf_request_sync(0, "codeAction/resolve", fix, 60000)[id].result end
  vim.lsp.util.apply_workspace_edit(fix.edit, client.offset_encoding)
  wait_for("the diagnostic to go", function() return #vim.diagnostic.get(0) == 0 end)
  seen.fixed = table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n")

  local last = vim.api.nvim_buf_line_count(0)
  vim.api.nvim_buf_set_lines(0, last, last, true, { "Planet.MARS." })
  seen.completions = vim.tbl_map(function(item) return item.label end, ask("textDocument/completion", last, 12))

  if vim.lsp.config then client:stop() else vim.lsp.stop_client(id) end
  wait_for("the server to exit", function() return vim.lsp.get_client_by_id(id) == nil end)
  return seen
end

local succeeded, result = pcall(session)
io.stdout:write(vim.fn.json_encode(succeeded and result or { error = result }))
vim.cmd("qall!")
