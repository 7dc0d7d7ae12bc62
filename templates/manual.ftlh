<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${root}style.css">
<title>${title} · annulus manual</title>
</head>
<body class="manual">
<header class="bar">
<a class="home" href="${root}../index.html">All studies</a>
<a class="jump" href="#Contents">Contents</a>
</header>
<main>
<article>
${body}</article>
<nav class="contents" aria-labelledby="Contents">
<h2 id="Contents">The manual</h2>
<ol>
<#list contents as page>
<li><a href="${page.address}"<#if page.current> aria-current="page"</#if>>${page.title}</a>
  <#list page.headings>
<ol>
    <#items as heading>
<li><a href="${heading.address}">${heading.title}</a></li>
    </#items>
</ol>
  </#list>
</li>
</#list>
</ol>
</nav>
</main>
</body>
</html>
