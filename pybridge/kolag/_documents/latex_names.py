"""The commands and environments of LaTeX and its usual packages, by what they hold."""

from .prose import BLANK, BREAK, NOUN

#: Each pattern has a letter for each argument: i for prose within a sentence, b for a block of prose, o for an optional
#: block, d for data, and s for no prose. With it goes what is read for a command that ends in no prose.
_COMMANDS = {
    ("i", ""): "textbf textit textsl textsc textrm textsf textup textmd textnormal emph underline uline dotemph hl "
    "mbox fbox alert structure enquote",
    ("si", ""): "textcolor colorbox hyperlink hypertarget foreignlanguage",
    ("ob", BREAK): "part chapter section subsection subsubsection paragraph subparagraph caption subcaption title "
    "subtitle frametitle framesubtitle",
    ("b", BREAK): "footnote footnotetext marginpar thanks",
    ("sb", BREAK): "parbox captionof",
    ("ssb", BREAK): "multicolumn multirow resizebox",
    ("o", BREAK): "item",
    ("s", NOUN): "texttt ref eqref pageref autoref nameref cref Cref vref gls Gls glspl acrshort acrlong ac ensuremath "
    "sout num si",
    ("ss", NOUN): "SI qty",
    ("s", BLANK): "cite citep citet citeauthor citeyear parencite textcite autocite footcite hspace",
    ("s", ""): "label index color nocite",
    ("s", BREAK): "documentclass usepackage RequirePackage input include includeonly includegraphics includepdf "
    "subfile graphicspath bibliography bibliographystyle addbibresource bibitem lstinputlisting verbatiminput vspace "
    "setmainfont setsansfont setmonofont setmainhangulfont setsanshangulfont setmonohangulfont setCJKmainfont",
    ("ss", BREAK): "inputminted",
    ("", BREAK): "par maketitle newpage clearpage tableofcontents hline toprule midrule bottomrule",
    ("", ""): "noindent centering bfseries itshape rmfamily sffamily bf it em tiny scriptsize footnotesize small "
    "normalsize large Large LARGE huge Huge",
    ("", "\n"): "\\ newline linebreak",
}
COMMANDS = {name: meaning for meaning, listed in _COMMANDS.items() for name in listed.split()}
#: These may name a command and its parameters before their first brace.
DEFINITIONS = ("def", "gdef", "edef", "xdef", "newcommand", "renewcommand", "providecommand", "DeclareRobustCommand")
SPACES = (" ", "\t", ",", ";", ":")

_VERBATIM = "verbatim Verbatim BVerbatim lstlisting minted comment filecontents alltt luacode pycode"
_OPAQUE = (
    "math displaymath equation align alignat flalign gather multline eqnarray tikzpicture tikzcd picture "
    "thebibliography algorithmic"
)
_PROSE = (
    "document abstract itemize enumerate description quote quotation verse center flushleft flushright minipage figure "
    "subfigure wrapfigure table tabular tabularx longtable titlepage appendix appendices multicols frame block "
    "alertblock exampleblock columns column theorem lemma corollary proposition definition example remark proof CJK"
)
#: No token within these is one, but for their own end.
VERBATIM_ENVIRONMENTS = frozenset(_VERBATIM.split())
OPAQUE_ENVIRONMENTS = frozenset(_OPAQUE.split())
PROSE_ENVIRONMENTS = frozenset(_PROSE.split())
