<#import "blocks.ftlh" as show>
<#macro bookmarks headings>
  <#list headings as heading>
<bookmark name="${heading.plainTitle}" href="#${heading.id}"><@bookmarks heading.contents/></bookmark>
  </#list>
</#macro>
<#assign side = (paper == "A4")?then("20mm", "22.95mm")>
<html lang="${language}">
<head>
<title>${plainTitle}</title>
<bookmarks><@bookmarks contents/></bookmarks>
<style><![CDATA[
@page { size: ${paper}; margin: 23mm ${side} 21mm; }
@page landscape { size: ${paper} landscape; margin: 21mm 20mm 18mm; }
<#include "print.css" parse=false>
<#include "custom.css" parse=false>
]]></style>
</head>
<body>
<div class="running"><#if plainTitle?length lte 90>${title}<#else>${plainTitle?truncate_w(88, "…")}</#if></div>
<div class="stamp">${stamp}</div>
<div class="title">
<h1>${title}</h1>
<#list byline as line>
<p class="byline">${line}</p>
</#list>
</div>
<#if contents?size gt 2>
  <#assign half = (contents?size / 2)?ceiling>
<div class="contents">
  <#list contents?chunk(half) as column>
<div class="column">
    <#list column as chapter>
<a href="#${chapter.id}">${chapter.title}</a>
    </#list>
</div>
  </#list>
</div>
</#if>
<@show.all blocks/>
</body>
</html>
