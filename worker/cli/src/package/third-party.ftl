Third-party software in Waybill

These libraries lie in lib, unchanged and under the licences that their makers declare. Many of
the jars hold a licence's text and notices under META-INF. The image leaves out lib/broker.

<#list dependencyMap as entry>
<#assign library = entry.getKey()>
${library.groupId}:${library.artifactId}:${library.version}
<#if library.url??>
  ${library.url}
</#if>
<#list library.licenses as licence>
  ${(licence.name!"")?trim} <#if licence.url??><${licence.url?trim}></#if>
</#list>

</#list>
The jar of waybill-files also holds parts of D3 (ISC), d3-sankey (BSD 3-Clause) and plotly.js (MIT),
whose outlines are Natural Earth's. Each one's licence lies beside it there, and is in every report
that embeds it.
