% \result{KEY} prints a number that the report's text cites as {{KEY}}.
\makeatletter
\providecommand{\result}[1]{%
  \@ifundefined{annulus@\detokenize{#1}}%
    {\PackageError{annulus}{The report's text does not cite \detokenize{#1}}{Cite it there and build again.}}%
    {\@nameuse{annulus@\detokenize{#1}}}}
<#list numbers as key, number>
\@namedef{annulus@\detokenize{${key}}}{${number}}
</#list>
\makeatother
