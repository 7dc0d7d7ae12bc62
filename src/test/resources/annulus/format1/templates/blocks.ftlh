<#-- One macro for each kind of block, for both the web page and the PDF. Keep it well-formed XML. -->

<#macro all blocks>
  <#list blocks as block>
    <@.namespace[block.kind] block/>
  </#list>
</#macro>

<#macro section block>
  <#if print>
    <#-- Pages are made up from the children of the body, so nothing wraps them. -->
<h${block.level} id="${block.id}">${block.title}</h${block.level}>
    <@all block.blocks/>
  <#else>
<section id="${block.id}">
<h${block.level}>${block.title}</h${block.level}>
    <@all block.blocks/>
</section>
  </#if>
</#macro>

<#macro paragraph block>
<p>${block.text}</p>
</#macro>

<#macro notice block>
<p class="notice" role="note"><b>${words.warning}.</b> ${block.text}</p>
</#macro>

<#macro items block>
  <#local tag = block.numbered?then("ol", "ul")>
<${tag}>
  <#list block.items as item>
<li><@all item/></li>
  </#list>
</${tag}>
</#macro>

<#macro quotation block>
<blockquote>
  <@all block.blocks/>
</blockquote>
</#macro>

<#macro verbatim block>
<pre>${block.content}</pre>
</#macro>

<#macro equation block>
<div class="equation">${block.image}</div>
</#macro>

<#macro works block>
<ul class="works">
  <#list block.entries as work>
<li id="${work.id}">${work.text}</li>
  </#list>
</ul>
</#macro>

<#macro files block>
  <#list block.downloads>
<p class="files"><#items as file><a href="${file.path}" download="" aria-label="${words.download} ${file.label}: ${block.label}">${file.label}</a></#items></p>
  </#list>
</#macro>

<#macro figure block>
<figure class="figure<#if block.narrow> narrow</#if>" id="${block.id}">
<div class="image">${block.image}</div>
<figcaption><@files block/><b>${block.label}.</b> ${block.caption}</figcaption>
</figure>
</#macro>

<#macro table block>
  <#local fit = block.fit>
<figure class="table<#if fit.landscape> landscape</#if><#if !print && fit.width?number gt 53> dense<#elseif block.heads?size lt 4> narrow</#if>"<#if !block.continued> id="${block.id}"</#if><#if print> style="width:${fit.width}pt"</#if>>
<figcaption><@files block/><#if block.continued><b>${block.label}</b> (${words.continued})<#else><b>${block.label}.</b> ${block.caption}</#if></figcaption>
  <#if print>
<table style="font-size:${fit.size}pt">
<colgroup><#list fit.widths as width><col style="width:${width}pt"/></#list></colgroup>
    <@grid block/>
</table>
  <#else>
<div class="scroll" role="group" aria-label="${block.label}" tabindex="0">
<table>
    <@grid block/>
</table>
</div>
  </#if>
  <#list block.notes as note>
<p class="note">${note}</p>
  </#list>
</figure>
</#macro>

<#macro grid block>
<thead>
  <#list block.spanners>
<tr class="spanners"><#items as head><#if head.text?has_content><th colspan="${head.span}" scope="colgroup"><div>${head.text}</div></th><#else><td colspan="${head.span}"></td></#if></#items></tr>
  </#list>
<tr class="heads"><#list block.heads as head><#if head.text?has_content><th class="${head.align}" scope="col">${head.text}</th><#else><td></td></#if></#list></tr>
</thead>
<tbody>
  <#list block.rows as row>
    <#if row.panel>
<tr class="panel"><th colspan="${block.heads?size}" scope="rowgroup">${row.cells[0].text}</th></tr>
    <#else>
<tr<#if row.opensGroup> class="group"</#if>><#list row.cells as cell><td class="${cell.align}">${cell.text}</td></#list></tr>
    </#if>
  </#list>
</tbody>
</#macro>
