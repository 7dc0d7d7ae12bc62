% What appendix.tex needs. A table alone needs fontenc, array, booktabs, longtable and pdflscape.
\usepackage[T1]{fontenc}
\usepackage{amsmath,amssymb,array,booktabs,graphicx,longtable,pdflscape,placeins}
\usepackage{hyperref}
\input{numbers}
% A thesis may input the preambles of several studies.
\ifdefined\annulusequation\endinput\fi

\newenvironment{annulusnotice}{\list{}{\leftmargin=1em}\item\small}{\endlist}
\newenvironment{annuluscode}{\par\raggedright\small\ttfamily\parskip=0pt\smallskip}{\par\smallskip}
\newenvironment{annulusworks}
  {\list{}{\leftmargin=1.5em\itemindent=-1.5em\itemsep=2pt\parsep=0pt}\small\raggedright}{\endlist}

% A displayed equation, made smaller if it is wider than the line.
\newcommand{\annulusequation}[1]{%
  \[\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{$\displaystyle#1$}\]}
