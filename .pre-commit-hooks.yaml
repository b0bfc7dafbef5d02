- id: enumlens
  name: enumlens
  description: Catch the silent mistakes in Python and TypeScript enums.
  entry: enumlens check --force-exclude
  language: node
  types_or: [python, pyi, jupyter, ts, tsx, javascript, jsx]
  # One process reads each imported module once.
  require_serial: true
  minimum_pre_commit_version: "2.9.2"
