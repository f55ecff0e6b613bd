# Building the hook compiles the grammar, and needs SWI-Prolog and a C compiler. See docs/projects.md.
- id: kolag
  name: kolag
  description: Report mistakes in Korean prose.
  language: python
  entry: kolag proofread --force-exclude
  files: &prose '(?i)\.(md|markdown|mdx|qmd|rmd|html?|xhtml|ipynb|po|json|arb|te?xt|srt|vtt)$'
  exclude: &code '(^|/)CMakeLists\.txt$'
  require_serial: true
- id: kolag-fix
  name: kolag --fix
  description: Apply the sure findings in Korean prose, and report the others.
  language: python
  entry: kolag proofread --force-exclude --fix
  files: *prose
  exclude: *code
  require_serial: true
