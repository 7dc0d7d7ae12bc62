<#import "blocks.ftlh" as show>
<#macro listed facts kind>
  <#list facts>
<dl class="${kind}">
    <#items as fact>
<div><dt>${fact.label}</dt><dd>${fact.value}</dd></div>
    </#items>
</dl>
  </#list>
</#macro>
<#assign data = downloads?filter(file -> file.path?ends_with(".csv") || file.path?ends_with(".json"))>
<#assign citations = downloads?filter(file -> file.path?ends_with(".bib"))>
<#assign documents = downloads?filter(file -> !file.path?matches(r".*\.(csv|json|bib)"))>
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
<#list cover.people?has_content?then(cover.people, cover.facts?has_content?then([], byline)) as line>
<p class="byline<#if !line?is_first && cover.people?has_content> affiliation</#if>">${line}</p>
</#list>
<@listed cover.facts "facts"/>
<div class="overview">
<#list cover.figure as figure>
<figure class="lead">
<div class="image">${figure.image}</div>
<figcaption>${figure.caption}</figcaption>
</figure>
</#list>
<div class="findings">
<#if cover.estimates?has_content>
<h2>${cover.words.estimates}</h2>
<@listed cover.estimates "estimates"/>
<p class="note">${cover.note}</p>
</#if>
<ul class="downloads" aria-label="${words.downloads}">
<li class="read"><a href="#Report">${cover.words.read}</a></li>
<#list documents as file>
<li><a href="${file.path}">${file.label}</a></li>
</#list>
</ul>
<@listed cover.terms "terms"/>
</div>
</div>
<#list data>
<details>
<summary>${cover.words.data} (${data?size})</summary>
<p>${cover.words.dataNote}</p>
<ul class="data">
  <#items as file>
<li><a href="${file.path}" download="">${file.label}</a> <code>${file.path}</code></li>
  </#items>
</ul>
</details>
</#list>
<#list citations as file>
<details>
<summary>${cover.words.cite}</summary>
  <#list blocks?filter(block -> block.kind == "section" && block.id == "how-to-cite") as section>
    <@show.all section.blocks[0..*1]/>
  </#list>
<pre>${cover.bibtex}</pre>
<ul class="downloads"><li><a href="${file.path}" download="">${file.label}</a></li></ul>
</details>
</#list>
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
