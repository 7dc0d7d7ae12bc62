% \result{KEY} prints a number that the report's text cites as {{KEY}}.
% In a thesis that holds several studies, write \result{${study}:KEY}.
\makeatletter
\providecommand{\result}[1]{%
  \@ifundefined{annulus@\detokenize{#1}}%
    {\PackageError{annulus}{The report's text does not cite \detokenize{#1}}{Cite it there and build again.}}%
    {\@nameuse{annulus@\detokenize{#1}}}}
% A key that two studies give differently is an error without its study, and never the wrong number.
\providecommand{\annulus@number}[3]{%
  \@namedef{annulus@\detokenize{#1:#2}}{#3}%
  \@ifundefined{annulus@\detokenize{#2}}{\@namedef{annulus@\detokenize{#2}}{#3}}{}%
  \expandafter\ifx\csname annulus@\detokenize{#2}\expandafter\endcsname\csname annulus@\detokenize{#1:#2}\endcsname
  \else\@namedef{annulus@\detokenize{#2}}{%
    \PackageError{annulus}{Two studies give \detokenize{#2}}{Name the study, as in \detokenize{#1:#2}.}}\fi}
<#list numbers as key, number>
\annulus@number{${study}}{${key}}{${number}}
</#list>
\makeatother
