# Building the hook compiles the grammar, and needs SWI-Prolog and a C compiler. See docs/projects.md.
- id: kolag
  name: kolag
  description: Report mistakes in Korean prose.
  language: python
  entry: kolag proofread --force-exclude
  # A file's name may start with a dash. This is not in the entry, since a user's own args come after that.
  args: [--]
  # Most YAML, XML and .properties are settings, so only those with a path like a catalogue's are taken.
  files: &prose |
    (?xi)
      \.(md|markdown|mdx|qmd|rmd|html?|xhtml|ipynb|po|json|arb|te?xt|rst|tex|ltx|latex|strings|srt|vtt|smi|sami|ass|ssa)$
    | ((?<![a-z])(ko|kr|kor|korean|intl)(?![a-z])|i18n|l10n|locale|translation|message|bundle|labels|strings|plurals)
      .*(?<=\.)(ya?ml|properties|xml)$
  exclude: &code '(^|/)CMakeLists\.txt$'
  require_serial: true
- id: kolag-fix
  name: kolag --fix
  description: Apply the sure findings in Korean prose, and report the others.
  language: python
  entry: kolag proofread --force-exclude --fix
  args: [--]
  files: *prose
  exclude: *code
  require_serial: true
