<#-- The notices in queuecheck.jar. The build stops at a library whose terms are not given here. -->
<#assign terms = {
  "ch.randelshofer:fastdoubleparser": "Copyright (c) 2024 Werner Randelshofer. Its licence is in META-INF/LICENSE, and its notices in META-INF/NOTICE.",
  "colt:colt": "Copyright (c) 1999 CERN - European Organization for Nuclear Research. See \"Colt\" below.",
  "com.github.rwl:optimization": "Translated to Java by Steve Verrill, USDA Forest Products Laboratory. Public domain, with no warranty.",
  "com.ibm.icu:icu4j": "Copyright Unicode, Inc. Its licence and notices are in LICENSE.",
  "concurrent:concurrent": "By Doug Lea. Public domain, but for parts that are copyright Sun Microsystems, Inc. and used with permission.",
  "de.siegmar:fastcsv": "Copyright (c) 2014-2025 Oliver Siegmar. Its licence is in META-INF/LICENSE.",
  "io.github.classgraph:classgraph": "Its copyright and licence are in LICENSE-ClassGraph.txt.",
  "me.tongfei:progressbar": "Copyright (c) 2015-2020 Tongfei Chen. See \"MIT License\" below.",
  "org.apfloat:apfloat": "Copyright (c) 2002-2026 Mikko Tommila. See \"MIT License\" below.",
  "org.checkerframework:checker-qual": "Its copyright and licence are in META-INF/LICENSE.txt.",
  "org.codehaus.woodstox:stax2-api": "Copyright (c) FasterXML.com. Its terms are those of \"BSD 3-Clause License\" below, without the third clause.",
  "org.jline:jline-native": "Copyright (c) the original authors of JLine. See \"BSD 3-Clause License\" below.",
  "org.jline:jline-terminal": "Copyright (c) 2002-2018, the original authors of JLine. See \"BSD 3-Clause License\" below.",
  "org.ow2.asm:asm": "Copyright (c) 2000-2011 INRIA, France Telecom. See \"BSD 3-Clause License\" below.",
  "org.slf4j:slf4j-api": "Its copyright and licence are in META-INF/LICENSE.txt.",
  "org.slf4j:slf4j-nop": "Its copyright and licence are in META-INF/LICENSE.txt."
}>
Third-party software in queuecheck.jar
======================================

QueueCheck is under the Apache License 2.0. The text of that licence is in META-INF/LICENSE, and the
notices that it requires are in META-INF/NOTICE. All paths are within this jar.

Libraries
---------
<#list dependencyMap as entry>
<#assign library = entry.getKey() licences = entry.getValue()?join(", ")>
<#assign id = library.groupId + ":" + library.artifactId>
<#if !terms[id]?? && !licences?matches("(The )?Apache[^,]*(, [Vv]ersion)?[ -]2(\\.0)?")>
<#stop id + " is under " + licences + ". Check its terms, and add them to cli/src/main/notices/third-party.ftl.">
</#if>

${id}:${library.version}
  ${library.name}<#if library.url??>, ${library.url}</#if>
  ${(id == "colt:colt")?then("CERN's licence for Colt", licences)}
<#if terms[id]??>
  ${terms[id]}
</#if>
</#list>

Scripts, which are also copied into every HTML report
-----------------------------------------------------

org/queuecheck/reports/internal/html/echarts/echarts.common.min.js
org/queuecheck/reports/internal/html/echarts/echarts.min.js
  Apache ECharts 5.3.1, https://echarts.apache.org
  Apache License 2.0. See LICENSE and NOTICE beside the script. It includes:
  - ZRender. Copyright (c) 2013, Baidu Inc. See "BSD 3-Clause License" below.
  - Parts of d3.js, under the BSD 3-Clause License. See LICENSE-d3 beside the script.
  - tslib. Copyright (c) Microsoft Corporation. Its permission notice (0BSD) is in the script.

Colt
----

Colt's packages hep.aida and corejava have other terms, and are not in this jar. For the rest:

Permission to use, copy, modify, distribute and sell this software and its documentation for any
purpose is hereby granted without fee, provided that the above copyright notice appear in all copies
and that both that copyright notice and this permission notice appear in supporting documentation.
CERN makes no representations about the suitability of this software for any purpose. It is provided
"as is" without expressed or implied warranty.

MIT License
-----------

Permission is hereby granted, free of charge, to any person obtaining a copy of this software and
associated documentation files (the "Software"), to deal in the Software without restriction,
including without limitation the rights to use, copy, modify, merge, publish, distribute,
sublicense, and/or sell copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all copies or substantial
portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR IMPLIED, INCLUDING BUT
NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND
NONINFRINGEMENT. IN NO EVENT SHALL THE AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES
OR OTHER LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM, OUT OF OR IN
CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE SOFTWARE.

BSD 3-Clause License
--------------------

Redistribution and use in source and binary forms, with or without modification, are permitted
provided that the following conditions are met:

1. Redistributions of source code must retain the above copyright notice, this list of conditions
   and the following disclaimer.
2. Redistributions in binary form must reproduce the above copyright notice, this list of conditions
   and the following disclaimer in the documentation and/or other materials provided with the
   distribution.
3. Neither the name of the copyright holder nor the names of its contributors may be used to endorse
   or promote products derived from this software without specific prior written permission.

THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND ANY EXPRESS OR
IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED WARRANTIES OF MERCHANTABILITY AND
FITNESS FOR A PARTICULAR PURPOSE ARE DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR
CONTRIBUTORS BE LIABLE FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR SERVICES; LOSS OF USE,
DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER
IN CONTRACT, STRICT LIABILITY, OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF
THE USE OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
