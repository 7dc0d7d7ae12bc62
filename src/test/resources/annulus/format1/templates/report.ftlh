<#import "blocks.ftlh" as show>
<#macro offer files name>
  <#list files>
<ul class="downloads" aria-label="${name}">
    <#items as file>
<li><a href="${file.path}">${file.label}</a></li>
    </#items>
</ul>
  </#list>
</#macro>
<!DOCTYPE html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="annulus">
<link rel="icon" href="data:,">
<title>${plainTitle}</title>
<style>
${fonts}<#include "style.css" parse=false>
<#if stamp?has_content>
@page { @top-right { content: "${stamp}"; color: #9c3d00; font: bold 8pt sans-serif; } }
</#if>
<#include "custom.css" parse=false>
</style>
</head>
<body>
<header class="bar">
<a class="skip" href="#Report">${words.skip}</a>
<a class="home" href="../index.html">${words.allStudies}</a>
<#if stamp?has_content>
<p class="stamp">${stamp}</p>
</#if>
<#if contents?has_content>
<a class="jump" href="#Contents">${words.contents}</a>
</#if>
</header>
<main>
<div class="title">
<h1>${title}</h1>
<#list byline as line>
<p class="byline">${line}</p>
</#list>
<#assign folded = downloads?filter(file -> downloads?size gt 6 && file.path?ends_with(".csv"))>
<@offer downloads?filter(file -> !folded?has_content || !file.path?ends_with(".csv")) words.downloads/>
<#if folded?has_content>
<details>
<summary>${words.moreData} (${folded?size})</summary>
  <@offer folded words.moreData/>
</details>
</#if>
</div>
<#list contents>
<nav class="contents" aria-labelledby="Contents">
<h2 id="Contents">${words.contents}</h2>
<ol>
  <#items as chapter>
<li><a href="#${chapter.id}">${chapter.title}</a>
    <#list chapter.contents>
<ol>
      <#items as section>
<li><a href="#${section.id}">${section.title}</a></li>
      </#items>
</ol>
    </#list>
</li>
  </#items>
</ol>
</nav>
</#list>
<article id="Report">
<@show.all blocks/>
</article>
</main>
<footer>${words.madeWith}</footer>
</body>
</html>
