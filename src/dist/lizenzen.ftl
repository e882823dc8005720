pegelrecht.jar enthält die folgenden Bibliotheken unverändert. Die Lizenztexte und Hinweise, die sie mitbringen, liegen
in den Ordnern neben dieser Datei. Ihren Quelltext gibt es unter den genannten Adressen und bei Maven Central.
<#list dependencyMap as eintrag>
<#assign projekt = eintrag.getKey()/>

${projekt.groupId}:${projekt.artifactId}:${projekt.version}<#if projekt.url??>, ${projekt.url}</#if>
<#list projekt.licenses as lizenz>
    ${lizenz.name!""}<#if lizenz.url??>, ${lizenz.url}</#if>
</#list>
</#list>
