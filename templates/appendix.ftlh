<#-- The appendix form of the PDF. It sets captions and notes itself, and takes the rest from blocks.ftlh. -->
<#import "blocks.ftlh" as show>
<#assign separator = {"abnt": " – ", "apa": " ", "journal": ". "}[layout.style]>
<#macro bookmarks headings>
  <#list headings as heading>
<bookmark name="${heading.plainTitle}" href="#${heading.id}"><@bookmarks heading.contents/></bookmark>
  </#list>
</#macro>
<#macro caption block>
<figcaption><b>${block.label}<#if block.continued!false></b> (${words.continued})<#else>${separator}</b><span class="words">${block.caption}</span></#if></figcaption>
</#macro>
<#macro notes block>
  <#list block.notes as note>
<p class="note">${note}</p>
  </#list>
</#macro>
<#macro figure block>
<figure class="figure" id="${block.id}">
  <#if layout.style != "journal"><@caption block/></#if>
<div class="image">${block.image}</div>
  <#if layout.style == "journal"><@caption block/></#if>
  <@notes block/>
</figure>
</#macro>
<#macro table block>
<figure class="table<#if block.fit.landscape> landscape</#if>"<#if !block.continued> id="${block.id}"</#if> style="width:${block.fit.width}pt">
  <@caption block/>
<table style="font-size:${block.fit.size}pt">
<colgroup><#list block.fit.widths as width><col style="width:${width}pt"/></#list></colgroup>
  <@show.grid block/>
</table>
  <@notes block/>
</figure>
</#macro>
<#macro notice block>
<p class="notice">${block.text}</p>
</#macro>
<#assign figure = figure table = table notice = notice in show>
<#assign family = (layout.font == "arial")?then("sans-serif", "serif")>
<html lang="${language}">
<head>
<title>${plainTitle}</title>
<bookmarks><@bookmarks contents/></bookmarks>
<style><![CDATA[
@page {
  size: ${paper};
  margin: ${layout.top}pt ${layout.right}pt ${layout.bottom}pt ${layout.left}pt;
  @top-left { content: element(stamp); vertical-align: bottom; padding-bottom: ${layout.top * 0.2}pt; }
  <#if layout.style == "journal">@bottom-center {<#else>@top-right { vertical-align: bottom; padding-bottom: ${layout.top * 0.2}pt;</#if>
    content: counter(page); font-family: ${family};
    font-size: ${(layout.style == "apa")?then(layout.fontSize, layout.smallSize)}pt;
  }
}
@page landscape { size: ${paper} landscape; }
html { font-family: ${family}; }
<#-- A word processor's single line is 1.15 times the size of the type. -->
body { font-size: ${layout.fontSize}pt; line-height: ${1.15 * layout.lineSpacing}; }
figcaption, .note, .stamp, .abnt blockquote, .journal .works, .journal .notice { font-size: ${layout.smallSize}pt; }
<#include "appendix.css" parse=false>
<#include "custom.css" parse=false>
]]></style>
</head>
<body class="${layout.style}">
<div class="stamp">${stamp}</div>
<h1>${appendixLabel}${separator}<span class="words">${title}</span></h1>
<@show.all blocks/>
</body>
</html>
