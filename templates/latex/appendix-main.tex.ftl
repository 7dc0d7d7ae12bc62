% Run pdflatex on this file twice. A thesis needs only preamble.tex and appendix.tex.
\documentclass[${paper}]{article}
\usepackage[fontsize=${layout.fontSize}bp]{scrextend}
\usepackage[top=${layout.top}bp,right=${layout.right}bp,bottom=${layout.bottom}bp,left=${layout.left}bp,
  headheight=16pt,headsep=${layout.top * 0.2}bp,footskip=${layout.bottom * 0.5}bp]{geometry}
\usepackage{setspace,titlesec}
\input{preamble}
\usepackage{mathptmx,courier,helvet,caption}
<#if layout.font == "arial">
\renewcommand{\familydefault}{\sfdefault}
</#if>
% A word processor's single line is 1.15 times the size of the type, and LaTeX's is 1.2 times.
\setstretch{${(layout.lineSpacing * 958)?round / 1000}}
\hypersetup{hidelinks}
\renewcommand{\tablename}{${tableName}}
\renewcommand{\figurename}{${figureName}}
\renewcommand{\thetable}{${prefix}\arabic{table}}
\renewcommand{\thefigure}{${prefix}\arabic{figure}}
\setcounter{secnumdepth}{0}
\sloppy
\renewcommand{\floatpagefraction}{0.75}
\renewcommand{\topfraction}{0.9}
\renewcommand{\textfraction}{0.07}
\frenchspacing
\raggedbottom
\captionsetup{singlelinecheck=false,justification=raggedright,skip=5pt}
\titleformat{\subsection}{\normalsize\bfseries}{}{0pt}{}
<#if layout.style == "abnt">
\captionsetup{font={footnotesize,singlespacing},labelsep=endash,position=top}
\titleformat{\section}{\normalsize\bfseries}{}{0pt}{\MakeUppercase}
\usepackage{indentfirst}
\setlength{\parindent}{12.5mm}
\renewenvironment{annulusnotice}{\par}{\par}
\renewenvironment{annulusworks}
  {\singlespacing\list{}{\leftmargin=0pt\itemsep=\baselineskip\parsep=0pt}\raggedright}{\endlist}
<#elseif layout.style == "apa">
\captionsetup{font={normalsize,onehalfspacing},labelfont=bf,labelsep=newline,position=top}
\titleformat{\section}{\normalsize\bfseries\filcenter}{}{0pt}{}
\titlespacing{\section}{0pt}{0pt}{0pt}
\titlespacing{\subsection}{0pt}{0pt}{0pt}
\raggedright
\setlength{\parindent}{0.5in}
\renewenvironment{annulusnotice}{\par}{\par}
\renewenvironment{annulusworks}
  {\list{}{\leftmargin=0.5in\itemindent=-0.5in\itemsep=0pt\parsep=0pt\topsep=0pt}}{\endlist}
<#else>
\captionsetup{font={footnotesize,singlespacing},labelfont=bf,labelsep=period}
\titleformat{\section}{\large\bfseries}{}{0pt}{}
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt plus 1pt}
</#if>
<#if language != "en">
% Only English can be hyphenated everywhere. Load babel and remove this line if you have it.
\hyphenpenalty=10000
</#if>
\makeatletter
<#if layout.style == "journal">
\renewcommand{\@oddhead}{\footnotesize\textbf{${stamp}}\hfill}
<#else>
\renewcommand{\@oddhead}{\footnotesize\textbf{${stamp}}\hfill<#if layout.style == "apa">\normalsize</#if>\thepage}
\renewcommand{\@oddfoot}{}
</#if>
\setlength{\@fptop}{0pt}
\setlength{\@fpsep}{20pt}
\makeatother

\begin{document}
\setcounter{page}{${layout.firstPage}}
<#if layout.style == "journal">
{\raggedright\Large\bfseries ${appendixLabel}. ${title}\par}
<#else>
{\centering\bfseries ${appendixLabel}${(layout.style == "abnt")?then(" -- ", "\\par ")}${title}\par}
</#if>

\input{appendix}
\end{document}
