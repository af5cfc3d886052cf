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

The jar of waybill-choices holds the native libraries of HiGHS (https://highs.dev), unchanged from
the builds in Google's OR-Tools. Waybill uses JNA under the Apache licence, and HiGHS under this one:

  MIT License

  Copyright (c) 2025 HiGHS

  Permission is hereby granted, free of charge, to any person obtaining a copy of this software and
  associated documentation files (the "Software"), to deal in the Software without restriction,
  including without limitation the rights to use, copy, modify, merge, publish, distribute,
  sublicense, and/or sell copies of the Software, and to permit persons to whom the Software is
  furnished to do so, subject to the following conditions:

  The above copyright notice and this permission notice shall be included in all copies or
  substantial portions of the Software.

  THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR IMPLIED, INCLUDING BUT
  NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND
  NONINFRINGEMENT. IN NO EVENT SHALL THE AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM,
  DAMAGES OR OTHER LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM, OUT
  OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE SOFTWARE.
