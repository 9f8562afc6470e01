<?xml version="1.0" encoding="UTF-8"?>
<!-- Compiles as much of ISO Schematron as PTB's rules use, and applies them to every file in a folder. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:out="urn:out"
    xmlns:sch="http://purl.oclc.org/dsdl/schematron">
  <xsl:namespace-alias stylesheet-prefix="out" result-prefix="xsl"/>
  <xsl:output method="text"/>
  <xsl:param name="folder"/>

  <xsl:template match="/sch:schema">
    <xsl:variable name="rules">
      <out:stylesheet version="3.0" xmlns:xs="http://www.w3.org/2001/XMLSchema">
        <xsl:for-each select="sch:ns"><xsl:namespace name="{@prefix}" select="@uri"/></xsl:for-each>
        <out:template match="/">
          <errors>
            <xsl:for-each select="sch:pattern"><out:apply-templates select="//* | //@*" mode="{generate-id()}"/></xsl:for-each>
          </errors>
        </out:template>
        <xsl:apply-templates select="sch:pattern"/>
      </out:stylesheet>
    </xsl:variable>
    <xsl:for-each select="uri-collection($folder || '?select=*.xml')">
      <xsl:variable name="file" select="replace(., '.*/', '')"/>
      <xsl:for-each select="transform(map{'stylesheet-node': $rules, 'source-node': doc(.)})?output/errors/error">
        <xsl:value-of select="$file || ': ' || normalize-space() || '&#10;'"/>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:template>

  <!-- Of a pattern's rules, only the first that matches a node applies to it. -->
  <xsl:template match="sch:pattern">
    <out:template match="* | @*" mode="{generate-id()}" priority="-1000"/>
    <xsl:for-each select="sch:rule">
      <out:template match="{@context}" mode="{generate-id(..)}" priority="{-position()}">
        <xsl:for-each select="../sch:let | sch:let"><out:variable name="{@name}" select="{@value}"/></xsl:for-each>
        <xsl:for-each select="(sch:assert | sch:report)[@role = 'error']">
          <out:if test="{if (self::sch:assert) then 'not' else 'boolean'}({@test})"><error><xsl:apply-templates/></error></out:if>
        </xsl:for-each>
      </out:template>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="sch:value-of"><out:value-of select="{@select}"/></xsl:template>
</xsl:stylesheet>
